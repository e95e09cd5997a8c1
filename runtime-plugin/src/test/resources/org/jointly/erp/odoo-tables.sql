-- The columns of Odoo 18's tables that the queries and the stand-in use, with generated rows. Company 1 is ours.
CREATE TABLE res_company (id INT, name TEXT, currency_id INT, parent_path TEXT, active BOOL, days_to_purchase FLOAT8);
CREATE TABLE res_currency (id INT, name TEXT, active BOOL DEFAULT TRUE);
CREATE TABLE res_currency_rate (currency_id INT, company_id INT, name DATE, rate NUMERIC);
CREATE TABLE res_partner (id INT, commercial_partner_id INT, name TEXT, ref TEXT, active BOOL,
    property_purchase_currency_id JSONB, property_supplier_payment_term_id JSONB, property_account_position_id JSONB,
    complete_name TEXT);
CREATE TABLE uom_uom (id INT, name JSONB, factor NUMERIC);
CREATE TABLE product_template (id INT, name JSONB, uom_id INT DEFAULT 1, uom_po_id INT DEFAULT 1, company_id INT,
    is_storable BOOL DEFAULT TRUE, purchase_ok BOOL DEFAULT TRUE, active BOOL DEFAULT TRUE, type TEXT DEFAULT 'consu',
    list_price NUMERIC DEFAULT 10);
CREATE TABLE product_product (id INT, product_tmpl_id INT, default_code TEXT, standard_price JSONB,
    active BOOL DEFAULT TRUE, weight NUMERIC, volume NUMERIC);
CREATE TABLE product_supplierinfo (id SERIAL, product_tmpl_id INT, partner_id INT, min_qty NUMERIC, price NUMERIC,
    currency_id INT DEFAULT 1, sequence INT DEFAULT 1, delay INT DEFAULT 8, company_id INT DEFAULT 1, product_id INT,
    discount NUMERIC, date_start DATE, date_end DATE);
CREATE TABLE product_pricelist (id INT, company_id INT, currency_id INT, active BOOL);
CREATE TABLE product_pricelist_item (pricelist_id INT, applied_on TEXT, product_tmpl_id INT, product_id INT,
    date_start TIMESTAMP, date_end TIMESTAMP, compute_price TEXT, percent_price FLOAT8, fixed_price NUMERIC,
    price_discount NUMERIC);
CREATE TABLE stock_warehouse (id INT, company_id INT, code TEXT, name TEXT, in_type_id INT, active BOOL);
CREATE TABLE stock_picking_type (id INT, warehouse_id INT);
CREATE TABLE stock_location (id INT, usage TEXT, warehouse_id INT, scrap_location BOOL);
CREATE TABLE stock_quant (product_id INT, location_id INT, quantity NUMERIC);
CREATE TABLE stock_warehouse_orderpoint (product_id INT, warehouse_id INT, product_min_qty NUMERIC,
    product_max_qty NUMERIC, qty_multiple NUMERIC, trigger TEXT, active BOOL);
CREATE TABLE stock_move (product_id INT, state TEXT, product_qty NUMERIC, location_id INT, location_dest_id INT,
    location_final_id INT, date TIMESTAMP, purchase_line_id INT);
CREATE TABLE stock_move_line (product_id INT, state TEXT, quantity_product_uom NUMERIC, location_id INT,
    location_dest_id INT, date TIMESTAMP);
CREATE TABLE purchase_order (id INT, name TEXT, state TEXT, partner_id INT, picking_type_id INT, date_order TIMESTAMP,
    date_approve TIMESTAMP, origin TEXT, company_id INT, currency_id INT, payment_term_id INT, fiscal_position_id INT);
CREATE TABLE purchase_order_line (id INT, order_id INT, product_id INT, product_uom_qty FLOAT8, date_planned TIMESTAMP,
    product_qty NUMERIC, product_uom INT, price_unit NUMERIC, discount NUMERIC);

INSERT INTO res_company VALUES (1, 'Ours', 1, '1/', TRUE, NULL), (2, 'Theirs', 2, '2/', TRUE, NULL);
INSERT INTO res_currency VALUES (1, 'USD'), (2, 'EUR');
INSERT INTO res_currency_rate VALUES (2, 1, '2025-01-01', 0.9), (2, 1, '2026-02-01', 0.8), (2, 1, '2026-04-01', 0.5),
    (2, 2, '2026-03-01', 1), (2, NULL, '2026-03-01', 0.7);
INSERT INTO res_partner VALUES (1, 1, 'Acme', 'ACME', TRUE, NULL, '{"1": 4, "2": 5}', NULL),
    (2, 2, 'Bolt', 'BOLT', TRUE, '{"1": 2}', NULL, '{"1": 3}'), (3, 3, 'Closed', 'CLOSED', FALSE, NULL, NULL, NULL),
    (4, 4, 'No reference', NULL, TRUE, NULL, NULL, NULL);
INSERT INTO uom_uom VALUES (1, '{"en_US": "Units", "de_DE": "Einheiten"}', 1),
    (2, '{"en_US": "Box of 6"}', 0.16666666666666666), (3, '{"en_US": "g"}', 1000), (4, '{"en_US": "kg"}', 1);
INSERT INTO product_template (id, name, uom_po_id) VALUES (1, '{"en_US": "Washer", "de_DE": "Scheibe"}', 2);
INSERT INTO product_template (id, name) VALUES (2, '{"en_US": "Nut"}'), (3, '{"en_US": "Screw"}'),
    (4, '{"en_US": "Rivet"}');
INSERT INTO product_template (id, name, is_storable) VALUES (5, '{"en_US": "Not tracked"}', NULL);
INSERT INTO product_template (id, name, company_id) VALUES (6, '{"en_US": "Of the other company"}', 2);
INSERT INTO product_product VALUES (1, 1, '00123', '{"1": 2.4}', TRUE, 0.5, 0.25), (2, 2, 'SHARED', NULL, TRUE, NULL, NULL),
    (3, 3, 'OVER', '{"1": 3.5, "2": 9}', TRUE, NULL, NULL), (4, 4, 'ARCHIVED', NULL, FALSE, NULL, NULL),
    (5, 5, 'UNTRACKED', NULL, TRUE, NULL, NULL), (6, 6, '00123', NULL, TRUE, NULL, NULL);
INSERT INTO product_supplierinfo (product_tmpl_id, partner_id, min_qty, price) VALUES (1, 1, 2, 15), (3, 1, 0, 4),
    (4, 1, 0, 4), (5, 1, 0, 4), (6, 1, 0, 4);
INSERT INTO product_supplierinfo (product_tmpl_id, partner_id, min_qty, price, discount) VALUES (1, 1, 100, 15, 20);
INSERT INTO product_supplierinfo (product_tmpl_id, partner_id, min_qty, price, date_start, date_end)
VALUES (1, 1, 0, 1, NULL, '2026-03-01'), (1, 1, 0, 2, '2026-03-03', NULL);
INSERT INTO product_supplierinfo (product_tmpl_id, partner_id, min_qty, price, currency_id, sequence, company_id)
VALUES (2, 3, 0, 1, 1, 0, 1), (2, 1, 0, 1, 1, 0, 2), (2, 2, 0, 3, 2, 1, NULL), (2, 1, 0, 1, 1, 2, 1);
INSERT INTO product_pricelist VALUES (1, 1, 1, TRUE), (2, 2, 1, TRUE);
INSERT INTO product_pricelist_item VALUES
    (1, '1_product', 1, NULL, '2026-03-09 00:00', '2026-03-16 00:00', 'percentage', 20, NULL, NULL),
    (1, '0_product_variant', 1, 1, '2026-03-12 00:00', '2026-03-14 00:00', 'fixed', NULL, 8, NULL),
    (1, '1_product', 3, NULL, '2026-03-09 00:00', '2026-03-16 00:00', 'fixed', NULL, 12, NULL),
    (1, '1_product', 3, NULL, '2026-01-01 00:00', '2027-01-01 00:00', 'percentage', 5, NULL, NULL),
    (2, '1_product', 3, NULL, '2026-03-09 00:00', '2026-03-16 00:00', 'percentage', 20, NULL, NULL);

INSERT INTO stock_warehouse VALUES (1, 1, 'MAIN', 'Main', 1, TRUE), (2, 1, 'NORTH', 'North', 9, TRUE),
    (3, 2, 'MAIN', 'Of the other company', 17, TRUE);
INSERT INTO stock_picking_type VALUES (1, 1), (9, 2), (17, 3), (20, NULL);
-- 10 and 11 are Main's stock and output, 12 its scrap, and 20 North's stock.
INSERT INTO stock_location VALUES (4, 'supplier', NULL, NULL), (5, 'customer', NULL, NULL), (6, 'inventory', NULL, NULL),
    (10, 'internal', 1, FALSE), (11, 'internal', 1, NULL), (12, 'internal', 1, TRUE), (20, 'internal', 2, NULL),
    (30, 'internal', 3, NULL);
INSERT INTO stock_quant VALUES (1, 10, 20), (1, 11, 5), (1, 12, 700), (1, 5, 900), (1, 30, 1000), (2, 10, 8), (2, 20, 5),
    (3, 10, 4), (4, 10, 1), (5, 10, 1), (6, 30, 1);
INSERT INTO stock_warehouse_orderpoint VALUES (1, 1, 15, 60, 1, 'manual', TRUE), (3, 1, 0, 0, 1, 'manual', TRUE),
    (3, 1, 1, 2, 1, 'auto', FALSE);
INSERT INTO purchase_order (id, name, state, partner_id, picking_type_id, date_order, date_approve) VALUES
    (1, 'P00001', 'purchase', 1, 1, '2026-01-30 09:00', '2026-02-02 09:00'), (2, 'P00002', 'sent', 1, 1, NULL, NULL),
    (3, 'P00003', 'cancel', 1, 1, NULL, NULL), (4, 'P00004', 'draft', 1, 20, NULL, NULL);
INSERT INTO purchase_order_line VALUES (1, 1, 1, 24, '2026-02-10 12:00'), (2, 2, 1, 6, '2026-03-09 12:00'),
    (3, 3, 1, 600, '2026-03-09 12:00'), (4, 4, 1, 600, '2026-03-09 12:00');
INSERT INTO stock_move VALUES
    (1, 'done', 12, 4, 10, 10, '2026-02-12 12:00', 1), (1, 'assigned', 12, 4, 10, 10, '2026-03-05 12:00', 1),
    (1, 'assigned', 3, 10, 11, 5, '2026-03-03 12:00', NULL), (1, 'assigned', 9, 10, 11, NULL, '2026-03-03 12:00', NULL),
    (1, 'draft', 500, 10, 5, NULL, '2026-03-03 12:00', NULL), (3, 'confirmed', 10, 10, 5, 5, '2026-03-03 12:00', NULL);
INSERT INTO stock_move_line VALUES
    (1, 'done', 12, 10, 11, '2026-02-10 10:00'), (1, 'done', 12, 11, 5, '2026-02-10 23:30'),
    (1, 'done', 2, 5, 10, '2026-02-10 11:00'), (1, 'done', 99, 11, 5, '2024-02-10 10:00'),
    (1, 'done', 500, 30, 5, '2026-02-10 10:00'), (1, 'assigned', 3, 11, 5, '2026-02-10 10:00'),
    (3, 'done', 7, 10, 4, '2026-02-11 10:00'), (3, 'done', 3, 10, 6, '2026-02-11 10:00'),
    (2, 'done', 2, 10, 5, '2026-02-10 10:00'), (2, 'done', 1, 20, 5, '2026-02-10 10:00');
