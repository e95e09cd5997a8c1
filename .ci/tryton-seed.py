"""Fills a Tryton database with a generated company: three suppliers, two warehouses and a year of sales.

Usage: tryton-seed.py CONFIG DATABASE

Everything goes through Tryton's own models, so the tables hold what a live site's would. It runs on 6.0 and 7.0.
The A-items are plain, and the U-item is bought in dollars. Each F-item is one of the awkward cases that ERP users
report; TrytonCases states what Jointly must make of it.
"""
import datetime
import random
import sys
from decimal import Decimal

from trytond.config import config

config.update_etc(sys.argv[1])

from trytond import __version__, transaction as transactions  # noqa: E402
from trytond.pool import Pool  # noqa: E402

TODAY = datetime.date.today()
MONDAY = TODAY - datetime.timedelta(days=TODAY.weekday())
WEEKS = 52
IS_6 = __version__.startswith('6.')


def days_ago(days):
    return TODAY - datetime.timedelta(days=days)


def make(model, **values):
    record = Pool().get(model)(**values)
    record.save()
    return record


def find(model, **values):
    record, = Pool().get(model).search([(name, '=', value) for name, value in values.items()])
    return record


def party(code, name, **values):
    return make('party.party', code=code, name=name, addresses=[{}], **values)


def account(name, statement, role, **values):
    kind = make('account.account.type', name=name, statement=statement, **{role: True})
    return make('account.account', name=name, type=kind, **values)


class Site:
    def __init__(self, company):
        self.company = company
        self.unit = find('product.uom', symbol='u')
        self.warehouse = find('stock.location', code='WH')
        self.storage = self.warehouse.storage_location
        self.suppliers = find('stock.location', code='SUP')
        self.customers = find('stock.location', code='CUS')
        self.lost = find('stock.location', type='lost_found')
        self.customer = party('SHOP', 'Generated customer')
        tax_account = account('Input tax', 'balance', 'assets')
        tax = make('account.tax', name='VAT 20%', description='VAT', type='percentage', rate=Decimal('0.2'),
                   invoice_account=tax_account, credit_note_account=tax_account)
        self.category = make('product.category', name='Goods', accounting=True, supplier_taxes=[tax],
                             account_expense=account('Purchases', 'income', 'expense'))
        duty = make('account.tax', name='Import VAT 5%', description='Import VAT', type='percentage',
                    rate=Decimal('0.05'), invoice_account=tax_account, credit_note_account=tax_account)
        self.imports = make('account.tax.rule', name='Imports', kind='purchase',
                            lines=[{'origin_tax': tax, 'tax': duty}])
        self.payable = account('Suppliers', 'balance', 'payable', party_required=True)
        self.term = make('account.invoice.payment_term', name='30 days',
                         lines=[{'type': 'remainder', 'relativedeltas': [{'days': 30}]}])
        self.dollar = make('currency.currency', name='Dollar', code='USD', symbol='$',
                           rates=[{'date': days_ago(900), 'rate': Decimal('1.25')}])
        self.finished = []

    def supplier(self, code, name, **values):
        return party(code, name, account_payable=self.payable, supplier_payment_term=self.term, **values)

    def product(self, code, *offers, purchase_uom=None):
        template = make(
            'product.template', name='Generated item ' + code, type='goods', default_uom=self.unit,
            purchasable=True, purchase_uom=purchase_uom or self.unit, account_category=self.category)
        product = make('product.product', template=template, suffix_code=code, cost_price=Decimal(1))
        for sequence, offer in enumerate(offers):
            make('purchase.product_supplier', template=template, sequence=sequence, **offer)
        return product

    def offer(self, supplier, price, days=7, quantity=0, currency=None, breaks=()):
        return {
            'party': supplier,
            'lead_time': datetime.timedelta(days=days),
            'currency': currency or self.company.currency,
            'prices': [{'quantity': least, 'unit_price': Decimal(each)}
                       for least, each in [(quantity, price), *breaks]],
        }

    def move(self, product, quantity, source, target, **values):
        move = Pool().get('stock.move')(
            product=product, quantity=quantity, from_location=source, to_location=target, company=self.company,
            **{'uom' if IS_6 else 'unit': self.unit}, **values)
        if move.on_change_with_unit_price_required():
            move.unit_price = Decimal(1)
            move.currency = self.company.currency
        return move

    def done(self, product, quantity, source, target, date):
        self.finished.append(self.move(product, quantity, source, target, effective_date=date))

    def sell_for_a_year(self, product, weekly, left, storage=None):
        storage = storage or self.storage
        draw = random.Random(product.code + storage.name)
        sales = [draw.randint(weekly // 2, weekly * 3 // 2) for _ in range(WEEKS)]
        self.done(product, sum(sales) + left, self.suppliers, storage, days_ago(7 * WEEKS + 14))
        for week, quantity in enumerate(sales):
            date = MONDAY - datetime.timedelta(weeks=WEEKS - week, days=-draw.randint(0, 4))
            self.done(product, quantity, storage, self.customers, date)

    def finish_moves(self):
        Move = Pool().get('stock.move')
        Move.save(self.finished)
        Move.do(self.finished)
        self.finished = []

    def pick_pack_and_ship(self, product, quantity):
        Shipment = Pool().get('stock.shipment.out')
        places = {} if IS_6 else {'warehouse_storage': self.storage, 'warehouse_output': self.warehouse.output_location}
        shipment = make(
            'stock.shipment.out', customer=self.customer, delivery_address=self.customer.addresses[0],
            warehouse=self.warehouse, effective_date=days_ago(10), **places,
            moves=[self.move(product, quantity, self.warehouse.output_location, self.customers)])
        for step in Shipment.wait, Shipment.assign_force, Shipment.pick, Shipment.pack, Shipment.done:
            step([Shipment(shipment.id)])

    def purchase(self, supplier, product, quantity, date=TODAY):
        """Returns the open move of a new, processed purchase."""
        Purchase = Pool().get('purchase.purchase')
        purchase = make(
            'purchase.purchase', party=supplier, invoice_address=supplier.addresses[0], warehouse=self.warehouse,
            purchase_date=date,
            lines=[{'product': product, 'quantity': quantity, 'unit': product.purchase_uom, 'unit_price': Decimal(1),
                    'product_supplier': product.template.product_suppliers[0]}])
        for step in Purchase.quote, Purchase.confirm, Purchase.process:
            step([Purchase(purchase.id)])
        return Purchase(purchase.id).lines[0].moves[0]


def second_warehouse():
    storage = make('stock.location', name='North storage', type='storage')
    make('stock.location', name='North', code='NORTH', type='warehouse',
         input_location=storage, output_location=storage, storage_location=storage)
    return storage


def plain_items(site):
    supplier = site.supplier('ACME', 'Generated supplier A')
    for code, price, weekly in ('A-1', '4.50', 40), ('A-2', '12.00', 12), ('00123', '0.80', 90):
        site.sell_for_a_year(site.product(code, site.offer(supplier, price)), weekly, left=weekly // 4)
    box = make('product.uom', name='Box of 6', symbol='b6', category=site.unit.category,
               factor=6, rate=round(1 / 6, 12), rounding=1, digits=0)
    site.sell_for_a_year(site.product('A-BOX', site.offer(supplier, '18.00'), purchase_uom=box), 20, left=3)
    overseas = site.supplier('OVERSEAS', 'Generated supplier U', supplier_tax_rule=site.imports)
    # Tryton takes the last price that matches, so the break at 20 boxes never applies.
    offer = site.offer(overseas, '30.00', currency=site.dollar, breaks=[(20, '24.00'), (10, '27.00')])
    site.done(site.product('U-BOX', offer, purchase_uom=box), 50, site.suppliers, site.storage, days_ago(60))
    site.finish_moves()
    return supplier, box


def awkward_items(site, other_supplier, box):
    Move = Pool().get('stock.move')
    supplier = site.supplier('FAULTS', 'Generated supplier F')

    def stocked(code, quantity, *offers, **values):
        product = site.product(code, *(offers or [site.offer(supplier, '2.00')]), **values)
        site.done(product, quantity, site.suppliers, site.storage, days_ago(60))
        return product

    shipped = stocked('F-SHIPPED', 30)
    returns = stocked('F-RETURNS', 50)
    site.done(returns, 7, site.storage, site.suppliers, days_ago(30))
    site.done(returns, 3, site.storage, site.lost, days_ago(30))
    site.done(returns, 5, site.storage, site.customers, days_ago(30))
    site.done(returns, 5, site.customers, site.storage, days_ago(16))
    reserved = stocked('F-RESERVED', 4)
    boxes = stocked('F-BOXES', 1, site.offer(supplier, '18.00'), purchase_uom=box)
    over = stocked('F-OVER', 1)
    late = stocked('F-LATE', 1)
    sold_out, back = MONDAY - datetime.timedelta(weeks=6, days=3), MONDAY - datetime.timedelta(weeks=4, days=-2)
    for code, days_in_stock in ('F-EMPTY', 100), ('F-TO-ORDER', 1), ('F-WAITED', 100):
        empty = site.product(code, site.offer(supplier, '2.00'))
        site.done(empty, 10, site.suppliers, site.storage, sold_out - datetime.timedelta(days=days_in_stock))
        site.done(empty, 10, site.storage, site.customers, sold_out)
        site.done(empty, 10, site.suppliers, site.storage, back)
    site.finished.append(site.move(empty, 4, site.storage, site.customers, effective_date=back,
                                   planned_date=back - datetime.timedelta(weeks=1)))
    stocked('F-DOLLARS', 1, site.offer(supplier, '10.00', days=21, quantity=10, currency=site.dollar))
    shared = stocked('F-SHARED', 8, site.offer(supplier, '2.00'), site.offer(other_supplier, '1.00'))
    site.done(shared, 5, site.suppliers, second_warehouse(), days_ago(60))
    archived = stocked('F-ARCHIVED', 1)
    site.done(archived, 1, site.storage, site.customers, days_ago(30))
    make('stock.order_point', product=stocked('F-POINT', 9), type='purchase', warehouse_location=site.warehouse,
         min_quantity=5, target_quantity=20)
    site.finish_moves()

    site.pick_pack_and_ship(shipped, 10)
    site.move(reserved, 10, site.storage, site.customers, planned_date=TODAY).save()
    site.purchase(supplier, boxes, 2)
    Move.write([site.purchase(supplier, late, 25)], {'planned_date': days_ago(9)})
    receipt = site.purchase(supplier, over, 100, date=days_ago(20))
    Move.write([receipt], {'quantity': 120, 'effective_date': days_ago(8)})
    Move.do([receipt])
    archived.active = False
    archived.save()


def promotions(site):
    def promote(first, last, **what):
        make('sale.promotion', name='Generated promotion', formula='unit_price * 0.9',
             start_date=first and MONDAY + datetime.timedelta(days=first),
             end_date=last and MONDAY + datetime.timedelta(days=last), **what)

    late, boxes = (find('product.product', code=code) for code in ('F-LATE', 'F-BOXES'))
    garden = make('product.category', name='Garden')
    boxes.template.categories = [make('product.category', name='Pots', parent=garden)]
    boxes.template.save()
    promote(14, 20, products=[late])
    promote(16, 22, products=[late])
    promote(-14, -8, categories=[garden])
    promote(None, None, products=[boxes])


def seed(transaction):
    euro = make('currency.currency', name='Euro', code='EUR', symbol='€',
                rates=[{'date': days_ago(900), 'rate': Decimal(1)}])
    company = make('company.company', party=party('SITE', 'Generated company'), currency=euro)
    admin = find('res.user', login='admin')
    admin.companies = [company]
    admin.company = company
    admin.save()
    # The user that Jointly signs in as has the rights that docs/tryton.md asks for, and no others.
    ModelData = Pool().get('ir.model.data')
    group = ('purchase_request', 'group_purchase_request') if IS_6 else ('purchase', 'group_purchase')
    make('res.user', name='Jointly', login='jointly', password='only-for-tests-7', companies=[company], company=company,
         groups=[ModelData.get_id(*group)])
    make('res.user', name='Clerk', login='clerk', password='only-for-tests-7', companies=[company], company=company,
         groups=[] if IS_6 else [ModelData.get_id('purchase_request', 'group_purchase_request')])
    with transaction.set_context(company=company.id):
        site = Site(company)
        awkward_items(site, *plain_items(site))
        if not IS_6:
            promotions(site)


def main(database):
    Pool.start()
    Pool(database).init()
    # Tryton 7 takes its locks as a transaction starts, and asks for a new start when it finds that it lacks one.
    locks = {}
    while True:
        try:
            with transactions.Transaction().start(database, 0, **locks) as started:
                return seed(started)
        except getattr(transactions, 'TransactionError', ()) as error:
            error.fix(locks)


if __name__ == '__main__':
    main(sys.argv[2])
