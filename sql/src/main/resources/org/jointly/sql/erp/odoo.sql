-- Odoo 17 and 18 with Inventory and Purchase, on PostgreSQL. Tested on the tables of a running Odoo 18. The sections
-- for 17 are written from its source. :company is the company's id or name, and may be empty if there is one company.
-- Odoo stores times in UTC with no zone. OFFSET 0 makes PostgreSQL find a group's few products before it does more.

-- name: firm
SELECT id, currency_id, parent_path, CAST(split_part(parent_path, '/', 1) AS INTEGER) AS root_id,
       COALESCE(days_to_purchase, 0) AS days_to_purchase
FROM res_company
WHERE CAST(id AS TEXT) = :company OR name = :company
   OR (:company = '' AND active AND (SELECT COUNT(*) FROM res_company WHERE active) = 1)

-- What differs between 18, which comes first, and 17.

-- name: storable when product_template.is_storable
t.is_storable

-- name: storable
t.type = 'product'

-- name: destination when stock_move.location_final_id
-- An open move stands for its whole chain, since the next step is made only when it is done.
COALESCE(m.location_final_id, m.location_dest_id)

-- name: destination
m.location_dest_id

-- name: own_cost when product_product.standard_price
SELECT CAST(v.standard_price ->> CAST(firm.id AS TEXT) AS NUMERIC)
FROM product_product v, (<firm>) firm WHERE v.id = p.id

-- name: own_cost
SELECT CAST(MAX(v.value_float) AS NUMERIC) FROM ir_property v JOIN (<firm>) firm ON firm.id = v.company_id
WHERE v.name = 'standard_price' AND v.res_id = 'product.product,' || p.id

-- name: vendor_currency when res_partner.property_purchase_currency_id
SELECT CAST(v.property_purchase_currency_id ->> CAST(firm.id AS TEXT) AS INTEGER)
FROM res_partner v, (<firm>) firm WHERE v.id = vendor.id

-- name: vendor_currency
SELECT CAST(MAX(NULLIF(split_part(v.value_reference, ',', 2), '')) AS INTEGER)
FROM ir_property v JOIN (<firm>) firm ON firm.id = v.company_id
WHERE v.name = 'property_purchase_currency_id' AND v.res_id = 'res.partner,' || vendor.id

-- name: warehouses
SELECT w.id, w.code AS warehouse, w.name AS warehouse_name, w.in_type_id
FROM stock_warehouse w JOIN (<firm>) firm ON firm.id = w.company_id
WHERE w.active

-- name: shelves
SELECT id, warehouse_id FROM stock_location WHERE usage = 'internal' AND scrap_location IS NOT TRUE

-- name: here
SELECT s.id FROM (<shelves>) s JOIN (<warehouses>) w ON w.id = s.warehouse_id WHERE w.warehouse = :warehouse

-- name: rates
SELECT c.id, c.name AS currency,
       (SELECT r.rate FROM res_currency_rate r
        WHERE r.currency_id = c.id AND r.name <= :today AND r.rate > 0
          AND (r.company_id IS NULL OR r.company_id = firm.root_id)
        ORDER BY r.company_id NULLS LAST, r.name DESC LIMIT 1) AS rate
FROM res_currency c, (<firm>) firm

-- name: currencies
-- A currency with no rate is the one that the other rates are quoted against.
SELECT theirs.id, theirs.currency,
       CASE WHEN theirs.id = ours.id THEN 1
            WHEN COALESCE(ours.rate, theirs.rate) IS NOT NULL THEN COALESCE(ours.rate, 1) / COALESCE(theirs.rate, 1)
       END AS exchange_rate
FROM (<rates>) theirs, (<rates>) ours JOIN (<firm>) firm ON firm.currency_id = ours.id

-- name: vendors
-- A vendor goes by its reference. With none, or with that of an older vendor, it goes by "#" and its id.
SELECT v.id, v.commercial_partner_id, COALESCE(v.complete_name, v.name) AS supplier_name,
       CASE WHEN btrim(v.ref) <> '' AND ROW_NUMBER() OVER (PARTITION BY btrim(v.ref) ORDER BY v.id) = 1
            THEN btrim(v.ref) ELSE '#' || v.id END AS supplier
FROM res_partner v
WHERE v.active AND v.id IN (SELECT partner_id FROM product_supplierinfo)

-- name: this_vendor
SELECT * FROM (<vendors>) vendors WHERE supplier = :supplier

-- name: numbered
ltrim(COALESCE(btrim(p.default_code), '') || ' #' || p.id)

-- name: products
-- A product goes by its internal reference. Where that is missing or shared, "#" and its id follow.
SELECT p.id, p.product_tmpl_id, p.default_code, <numbered> AS numbered,
       CASE WHEN p.default_code <> '' AND p.default_code = btrim(p.default_code) AND NOT EXISTS (
                SELECT 1 FROM product_product twin JOIN product_template tt ON tt.id = twin.product_tmpl_id
                WHERE twin.default_code = p.default_code AND twin.id <> p.id AND twin.active
                  AND (tt.company_id IS NULL OR '/' || firm.parent_path LIKE '%/' || tt.company_id || '/%'))
            THEN p.default_code ELSE <numbered> END AS sku,
       t.name ->> 'en_US' AS name, p.weight, p.volume, t.list_price,
       unit.name ->> 'en_US' AS unit, bought.name ->> 'en_US' AS purchase_unit,
       ROUND(unit.factor / bought.factor, 9) AS per_purchase_unit
FROM product_product p
JOIN product_template t ON t.id = p.product_tmpl_id
JOIN uom_uom unit ON unit.id = t.uom_id
JOIN uom_uom bought ON bought.id = t.uom_po_id
JOIN (<firm>) firm ON t.company_id IS NULL OR '/' || firm.parent_path LIKE '%/' || t.company_id || '/%'
WHERE p.active AND t.active AND t.purchase_ok AND <storable>

-- name: members
SELECT * FROM (<products>) products WHERE default_code IN (<skus>) OR numbered IN (<skus>) OFFSET 0

-- name: stocked
-- Whether the warehouse w holds the product p, has moved it, or has a reordering rule for it.
EXISTS (SELECT 1 FROM stock_quant q JOIN (<shelves>) s ON s.id = q.location_id
        WHERE q.product_id = p.id AND s.warehouse_id = w.id AND q.quantity <> 0)
OR EXISTS (SELECT 1 FROM stock_warehouse_orderpoint o WHERE o.product_id = p.id AND o.warehouse_id = w.id AND o.active)
OR EXISTS (SELECT 1 FROM stock_move m JOIN (<shelves>) s ON s.id IN (m.location_id, m.location_dest_id)
           WHERE m.product_id = p.id AND s.warehouse_id = w.id AND m.state NOT IN ('draft', 'cancel'))

-- name: offers
-- The current lines of the product p's vendor price list, in the purchase unit.
SELECT o.id, o.partner_id, o.sequence, COALESCE(o.min_qty, 0) AS min_qty, o.price, o.delay, o.currency_id,
       COALESCE(o.price, 0) * (1 - COALESCE(o.discount, 0) / 100) AS net_price
FROM product_supplierinfo o
JOIN res_partner seller ON seller.id = o.partner_id AND seller.active
WHERE o.product_tmpl_id = p.product_tmpl_id AND (o.product_id IS NULL OR o.product_id = p.id)
  AND (o.company_id IS NULL OR o.company_id = (SELECT id FROM (<firm>) firm))
  AND (o.date_start IS NULL OR o.date_start <= :today) AND (o.date_end IS NULL OR o.date_end >= :today)

-- name: first_vendor
SELECT partner_id FROM (<offers>) offers ORDER BY sequence, min_qty DESC, price, id LIMIT 1

-- name: terms
-- Of the vendor's lines for the smallest quantity, Odoo charges the cheapest. One with no price takes the product's cost.
SELECT o.min_qty, o.delay, o.net_price <= 0 AS at_own_cost, c.currency, c.exchange_rate,
       CASE WHEN o.net_price > 0 THEN o.net_price / p.per_purchase_unit
            ELSE (<own_cost>) / COALESCE(c.exchange_rate, 1) END AS unit_cost
FROM (<offers>) o JOIN (<currencies>) c ON c.id = o.currency_id
WHERE o.partner_id = (<first_vendor>)
ORDER BY o.min_qty, o.net_price <= 0, o.net_price * COALESCE(c.exchange_rate, 1), o.sequence, o.id LIMIT 1

-- name: listed
-- What this vendor has ever offered and this warehouse stocks.
SELECT p.*, w.id AS warehouse_id, vendor.id AS vendor_id
FROM (<products>) p, (<warehouses>) w, (<this_vendor>) vendor
WHERE w.warehouse = :warehouse
  AND EXISTS (SELECT 1 FROM product_supplierinfo o
              WHERE o.partner_id = vendor.id AND o.product_tmpl_id = p.product_tmpl_id
                AND (o.product_id IS NULL OR o.product_id = p.id))
  AND (<stocked>)
OFFSET 0

-- name: groups
SELECT pair.warehouse, pair.warehouse_name, vendor.supplier, vendor.supplier_name
FROM (SELECT DISTINCT w.warehouse, w.warehouse_name, (<first_vendor>) AS partner_id
      FROM (<products>) p JOIN (<warehouses>) w ON (<stocked>)) pair
JOIN (<vendors>) vendor ON vendor.id = pair.partner_id

-- name: order_terms
SELECT c.currency, c.exchange_rate, w.in_type_id AS warehouse_reference, vendor.id AS supplier_reference
FROM (<this_vendor>) vendor
JOIN (<warehouses>) w ON w.warehouse = :warehouse
LEFT JOIN (<currencies>) c ON c.id = (<vendor_currency>)

-- name: items
-- A dozen or a sack is bought whole, but a tonne or a kilometre need not be. Variants share a name, so each adds its code.
SELECT p.sku,
       CASE WHEN EXISTS (SELECT 1 FROM product_product v
                         WHERE v.product_tmpl_id = p.product_tmpl_id AND v.id <> p.id AND v.active)
            THEN p.name || ' (' || p.sku || ')' ELSE p.name END AS name,
       terms.unit_cost, terms.currency, terms.exchange_rate,
       terms.delay + firm.days_to_purchase AS lead_time_days, terms.min_qty * p.per_purchase_unit AS min_order,
       CASE WHEN rule.multiple > 1 AND MOD(rule.multiple, COALESCE(pack.size, 1)) = 0 THEN rule.multiple
            ELSE pack.size END AS pack_size,
       p.unit, p.purchase_unit, p.per_purchase_unit AS units_per_purchase_unit, p.weight, p.volume,
       rule.min_level, rule.max_level,
       CASE WHEN rule.automatic
            THEN 'an automatic reordering rule in Odoo orders it as well. Set the rule''s trigger to Manual'
            WHEN terms.at_own_cost THEN 'the vendor''s price is 0, so the product''s cost is used' END AS warning
FROM (<listed>) p
CROSS JOIN (<firm>) firm
CROSS JOIN LATERAL (<terms>) terms
CROSS JOIN LATERAL (
    SELECT CASE WHEN p.per_purchase_unit > 1 AND p.per_purchase_unit = ROUND(p.per_purchase_unit)
                 AND p.purchase_unit NOT IN ('kg', 't', 'cm', 'm', 'km', 'L', 'm³', 'm²')
                THEN p.per_purchase_unit END AS size) pack
CROSS JOIN LATERAL (
    SELECT SUM(o.product_min_qty) FILTER (WHERE o.product_max_qty > o.product_min_qty) AS min_level,
           SUM(o.product_max_qty) FILTER (WHERE o.product_max_qty > o.product_min_qty) AS max_level,
           MAX(o.qty_multiple) AS multiple, bool_or(o.trigger = 'auto') AS automatic
    FROM stock_warehouse_orderpoint o
    WHERE o.product_id = p.id AND o.warehouse_id = p.warehouse_id AND o.active) rule
WHERE p.vendor_id = (<first_vendor>) AND terms.unit_cost > 0
ORDER BY p.sku

-- name: warnings
SELECT p.sku,
       CASE WHEN (<first_vendor>) IS NULL THEN 'no vendor''s price is valid today, so it is not ordered'
            ELSE 'it has neither a vendor''s price nor a cost, so it is not ordered' END AS warning
FROM (<listed>) p LEFT JOIN LATERAL (<terms>) terms ON TRUE
WHERE COALESCE((<first_vendor>), p.vendor_id) = p.vendor_id AND COALESCE(terms.unit_cost, 0) <= 0
UNION
SELECT p.sku, 'a request for quotation is past its arrival date, and still counts as on order. Confirm or cancel it in Odoo'
FROM (<listed>) p
JOIN purchase_order_line line ON line.product_id = p.id AND line.date_planned < :today
JOIN purchase_order po ON po.id = line.order_id AND po.state IN ('draft', 'sent', 'to approve')
JOIN stock_picking_type kind ON kind.id = po.picking_type_id AND kind.warehouse_id = p.warehouse_id
WHERE p.vendor_id = (<first_vendor>)
ORDER BY 1

-- name: left_out
SELECT p.sku, 'it is sold, but has no vendor with a valid price line in Odoo, so it is not ordered' AS warning
FROM (<products>) p
WHERE NOT EXISTS (<offers>) AND EXISTS (
        SELECT 1 FROM stock_move_line line
        JOIN stock_location customer ON customer.id = line.location_dest_id AND customer.usage = 'customer'
        JOIN (<shelves>) s ON s.id = line.location_id
        JOIN (<warehouses>) w ON w.id = s.warehouse_id
        WHERE line.product_id = p.id AND line.state = 'done' AND line.date >= :since)
ORDER BY p.sku

-- name: price_breaks
-- In the currency of the item's own price.
SELECT p.sku, o.min_qty * p.per_purchase_unit AS min_quantity,
       o.net_price / p.per_purchase_unit * COALESCE(c.exchange_rate, 1) / COALESCE(terms.exchange_rate, 1) AS unit_cost
FROM (<members>) p
CROSS JOIN LATERAL (<terms>) terms
JOIN LATERAL (<offers>) o ON o.partner_id = (<first_vendor>) AND o.min_qty > terms.min_qty AND o.net_price > 0
JOIN (<currencies>) c ON c.id = o.currency_id

-- name: open_moves
SELECT p.sku, m.product_qty, m.date, m.location_id IN (<here>) AS leaves, <destination> IN (<here>) AS arrives
FROM (<members>) p JOIN stock_move m ON m.product_id = p.id
WHERE m.state IN ('waiting', 'confirmed', 'partially_available', 'assigned')

-- name: stock
SELECT p.sku, q.quantity AS on_hand, 0 AS reserved
FROM (<members>) p JOIN stock_quant q ON q.product_id = p.id
WHERE q.location_id IN (<here>)
UNION ALL
SELECT sku, 0, product_qty FROM (<open_moves>) moves WHERE leaves AND NOT arrives

-- name: open_orders
-- A purchase has moves only once it is confirmed, so each order counts in one of the two parts.
SELECT sku, product_qty AS quantity, date AT TIME ZONE 'UTC' AS due
FROM (<open_moves>) moves WHERE arrives AND NOT leaves
UNION ALL
SELECT p.sku, CAST(line.product_uom_qty AS NUMERIC), line.date_planned AT TIME ZONE 'UTC'
FROM (<members>) p
JOIN purchase_order_line line ON line.product_id = p.id
JOIN purchase_order po ON po.id = line.order_id AND po.state IN ('draft', 'sent', 'to approve')
JOIN stock_picking_type kind ON kind.id = po.picking_type_id
JOIN (<warehouses>) w ON w.id = kind.warehouse_id AND w.warehouse = :warehouse

-- name: demand
SELECT p.sku, line.date AT TIME ZONE 'UTC' AS sold_at,
       CASE WHEN customer.id = line.location_dest_id THEN 1 ELSE -1 END * line.quantity_product_uom AS quantity
FROM (<members>) p
JOIN stock_move_line line ON line.product_id = p.id AND line.state = 'done' AND line.date >= :since
JOIN stock_location customer ON customer.usage = 'customer' AND customer.id IN (line.location_id, line.location_dest_id)
WHERE line.location_id IN (<here>) OR line.location_dest_id IN (<here>)

-- name: receipts
SELECT po.name AS order_name, p.sku, COALESCE(po.date_approve, po.date_order) AT TIME ZONE 'UTC' AS ordered_at,
       line.date_planned AT TIME ZONE 'UTC' AS due, m.date AT TIME ZONE 'UTC' AS received_at
FROM (<members>) p
JOIN stock_move m ON m.product_id = p.id AND m.state = 'done' AND m.date >= :since
JOIN purchase_order_line line ON line.id = m.purchase_line_id
JOIN purchase_order po ON po.id = line.order_id
JOIN res_partner seller ON seller.id = po.partner_id
JOIN (<this_vendor>) vendor ON vendor.commercial_partner_id = seller.commercial_partner_id
WHERE m.location_dest_id IN (<here>) AND m.location_id NOT IN (<here>)

-- name: promotions when product_pricelist_item.percent_price
-- A sales price list's rule that lowers one product's price for three months at most.
SELECT p.sku, rule.date_start AT TIME ZONE 'UTC' AS first_day,
       GREATEST(rule.date_start, rule.date_end - INTERVAL '1 second') AT TIME ZONE 'UTC' AS last_day
FROM (<members>) p
JOIN product_pricelist_item rule ON (rule.applied_on = '0_product_variant' AND rule.product_id = p.id)
    OR (rule.applied_on = '1_product' AND rule.product_tmpl_id = p.product_tmpl_id)
JOIN product_pricelist list ON list.id = rule.pricelist_id
JOIN (<firm>) firm ON list.company_id IS NULL OR list.company_id = firm.id
WHERE list.active AND rule.date_end >= :since AND rule.date_end - rule.date_start <= INTERVAL '92 days'
  AND CASE rule.compute_price
        WHEN 'percentage' THEN rule.percent_price > 0
        WHEN 'formula' THEN rule.price_discount > 0
        ELSE list.currency_id = firm.currency_id AND rule.fixed_price < p.list_price END

-- name: purchases
SELECT po.id, po.origin FROM purchase_order po
WHERE po.partner_id IN (SELECT id FROM (<this_vendor>) vendor)
   OR po.id IN (SELECT line.order_id FROM (<members>) p JOIN purchase_order_line line ON line.product_id = p.id)

-- name: keys_in_origins
SELECT (regexp_matches(origin, 'Jointly ([0-9A-Za-z_-]+)', 'g'))[1] AS order_key FROM (<purchases>) po

-- name: known_orders when ir_model_data
-- The external id stays when a buyer changes the source document.
<keys_in_origins>
UNION
SELECT replace(substr(d.name, 9), '_', '-')
FROM (<purchases>) po JOIN ir_model_data d ON d.model = 'purchase.order' AND d.res_id = po.id
WHERE d.module = '__import__' AND left(d.name, 8) = 'jointly_'

-- name: known_orders
<keys_in_origins>
