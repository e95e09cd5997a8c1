-- The columns of OFBiz's tables that the queries read, with generated rows. The party "Company" is ours.
CREATE TABLE facility (facility_id VARCHAR(20), facility_name VARCHAR(100), owner_party_id VARCHAR(20));
CREATE TABLE party_group (party_id VARCHAR(20), group_name VARCHAR(100));
CREATE TABLE product (product_id VARCHAR(20), internal_name VARCHAR(255), is_virtual CHAR(1),
    sales_discontinuation_date TIMESTAMP WITH TIME ZONE);
CREATE TABLE product_facility (product_id VARCHAR(20), facility_id VARCHAR(20), minimum_stock NUMERIC(18, 6),
    reorder_quantity NUMERIC(18, 6));
CREATE TABLE supplier_product (product_id VARCHAR(20), party_id VARCHAR(20), supplier_pref_order_id VARCHAR(20),
    available_from_date TIMESTAMP WITH TIME ZONE, available_thru_date TIMESTAMP WITH TIME ZONE,
    last_price NUMERIC(18, 3), order_qty_increments NUMERIC(18, 6), minimum_order_quantity NUMERIC(18, 6),
    standard_lead_time_days NUMERIC(18, 6));
CREATE TABLE inventory_item (inventory_item_id VARCHAR(20), product_id VARCHAR(20), facility_id VARCHAR(20),
    quantity_on_hand_total NUMERIC(18, 6), available_to_promise_total NUMERIC(18, 6));
CREATE TABLE order_header (order_id VARCHAR(20), order_type_id VARCHAR(20), status_id VARCHAR(20),
    origin_facility_id VARCHAR(20));
CREATE TABLE order_item_ship_group (order_id VARCHAR(20), facility_id VARCHAR(20));
CREATE TABLE order_item (order_id VARCHAR(20), order_item_seq_id VARCHAR(20), product_id VARCHAR(20),
    status_id VARCHAR(20), quantity NUMERIC(18, 6), cancel_quantity NUMERIC(18, 6),
    estimated_delivery_date TIMESTAMP WITH TIME ZONE);
CREATE TABLE shipment_receipt (order_id VARCHAR(20), order_item_seq_id VARCHAR(20), quantity_accepted NUMERIC(18, 6));
CREATE TABLE item_issuance (order_id VARCHAR(20), inventory_item_id VARCHAR(20), quantity NUMERIC(18, 6),
    cancel_quantity NUMERIC(18, 6), issued_date_time TIMESTAMP WITH TIME ZONE);

INSERT INTO facility VALUES ('MAIN', 'Main', 'Company'), ('NORTH', 'North', 'Company'), ('FAR', 'Far', 'Other');
INSERT INTO party_group VALUES ('ACME', 'Acme'), ('BOLT', 'Bolt');
INSERT INTO product VALUES ('00123', 'Washer', 'N', NULL), ('SHARED', 'Nut', NULL, NULL), ('OVER', 'Screw', 'N', NULL),
    ('ARCHIVED', 'Rivet', 'N', '2026-01-01 12:00:00+00');
INSERT INTO product_facility VALUES ('00123', 'MAIN', 15, 45), ('00123', 'FAR', 1, 1), ('SHARED', 'MAIN', NULL, NULL),
    ('SHARED', 'NORTH', NULL, NULL), ('OVER', 'MAIN', NULL, NULL), ('ARCHIVED', 'MAIN', 1, 1);
INSERT INTO supplier_product VALUES
    ('00123', 'ACME', '10_MAIN_SUPPL', '2024-01-01 12:00:00+00', '2025-01-01 12:00:00+00', 1, 6, 0, 8),
    ('00123', 'ACME', '10_MAIN_SUPPL', '2025-01-01 12:00:00+00', NULL, 2.5, 6, 10, 8),
    ('00123', 'ACME', '10_MAIN_SUPPL', '2025-01-01 12:00:00+00', NULL, 2, 6, 500, 8),
    ('00123', 'ACME', '10_MAIN_SUPPL', '2027-01-01 12:00:00+00', NULL, 9, 6, 0, 8),
    ('SHARED', 'ACME', '90_ALT_SUPPL', '2025-01-01 12:00:00+00', NULL, 1, NULL, 0, 7),
    ('SHARED', 'BOLT', '10_MAIN_SUPPL', '2025-01-01 12:00:00+00', NULL, 3, NULL, 0, 7),
    ('OVER', 'ACME', NULL, '2025-01-01 12:00:00+00', NULL, 4, NULL, 0, 7),
    ('ARCHIVED', 'ACME', NULL, '2025-01-01 12:00:00+00', NULL, 4, NULL, 0, 7);
INSERT INTO inventory_item VALUES ('1', '00123', 'MAIN', 20, 17), ('2', '00123', 'MAIN', 5, 5),
    ('3', 'SHARED', 'MAIN', 8, 8), ('4', 'SHARED', 'NORTH', 5, 5), ('5', 'OVER', 'MAIN', 4, -6),
    ('6', '00123', 'FAR', 1000, 1000);
INSERT INTO order_header VALUES ('P1', 'PURCHASE_ORDER', 'ORDER_APPROVED', NULL),
    ('P2', 'PURCHASE_ORDER', 'ORDER_CREATED', 'MAIN'), ('P3', 'PURCHASE_ORDER', 'ORDER_CANCELLED', 'MAIN'),
    ('S1', 'SALES_ORDER', 'ORDER_APPROVED', 'MAIN');
INSERT INTO order_item_ship_group VALUES ('P1', 'MAIN'), ('P1', 'MAIN');
INSERT INTO order_item VALUES ('P1', '1', '00123', 'ITEM_APPROVED', 30, 6, NULL),
    ('P1', '2', 'OVER', 'ITEM_APPROVED', 100, NULL, NULL),
    ('P2', '1', '00123', 'ITEM_CREATED', 6, NULL, '2026-03-09 12:00:00+00'),
    ('P3', '1', '00123', 'ITEM_CANCELLED', 600, NULL, NULL), ('S1', '1', '00123', 'ITEM_APPROVED', 3, NULL, NULL);
INSERT INTO shipment_receipt VALUES ('P1', '1', 6), ('P1', '1', 6), ('P1', '2', 120);
INSERT INTO item_issuance VALUES ('S1', '1', 4, NULL, '2026-02-10 10:00:00+00'),
    ('S1', '2', 6, NULL, '2026-02-10 11:00:00+00'), ('S1', '1', 99, NULL, '2024-02-10 10:00:00+00'),
    (NULL, '5', 7, NULL, '2026-02-11 10:00:00+00'), ('S1', '5', 5, 5, '2026-02-12 10:00:00+00'),
    ('S1', '3', 2, NULL, '2026-02-10 10:00:00+00'), ('S1', '4', 1, NULL, '2026-02-10 10:00:00+00');

ALTER TABLE product ADD quantity_uom_id VARCHAR(20);
ALTER TABLE product ADD quantity_included NUMERIC(18, 6);
CREATE TABLE uom (uom_id VARCHAR(20), abbreviation VARCHAR(60));
INSERT INTO uom VALUES ('WT_kg', 'kg');
UPDATE product SET quantity_uom_id = 'WT_kg', quantity_included = 5 WHERE product_id = '00123';
UPDATE product SET quantity_uom_id = 'WT_kg' WHERE product_id = 'OVER';

-- Acme also quotes the washer in yen, and Bolt only in euros.
ALTER TABLE supplier_product ADD currency_uom_id VARCHAR(20) DEFAULT 'USD';
UPDATE supplier_product SET currency_uom_id = 'EUR' WHERE party_id = 'BOLT';
INSERT INTO supplier_product VALUES ('00123', 'ACME', '10_MAIN_SUPPL', '2025-06-01 12:00:00+00', NULL, 380, 6, 1, 8, 'JPY'),
    ('00123', 'ACME', '10_MAIN_SUPPL', '2025-06-01 12:00:00+00', NULL, 1, 6, 200, 8, 'GBP');
CREATE TABLE party_acctg_preference (party_id VARCHAR(20), base_currency_uom_id VARCHAR(20));
INSERT INTO party_acctg_preference VALUES ('Company', 'USD');
CREATE TABLE uom_conversion_dated (uom_id VARCHAR(20), uom_id_to VARCHAR(20), from_date TIMESTAMP WITH TIME ZONE,
    thru_date TIMESTAMP WITH TIME ZONE, conversion_factor NUMERIC(18, 6));
INSERT INTO uom_conversion_dated VALUES ('EUR', 'USD', '2025-01-01 12:00:00+00', NULL, 2),
    ('EUR', 'USD', '2026-01-01 12:00:00+00', NULL, 1.25), ('EUR', 'USD', '2027-01-01 12:00:00+00', NULL, 5);

-- Stock that cannot be sold, and a purchase on hold.
ALTER TABLE inventory_item ADD status_id VARCHAR(20);
INSERT INTO inventory_item VALUES ('7', '00123', 'MAIN', 100, 100, 'INV_NS_DEFECTIVE'),
    ('8', '00123', 'MAIN', 200, 0, 'INV_NS_ON_HOLD'), ('9', '00123', 'MAIN', 1, 0, 'INV_DEFECTIVE');
INSERT INTO order_header VALUES ('P4', 'PURCHASE_ORDER', 'ORDER_HOLD', 'NORTH'),
    ('P5', 'PURCHASE_ORDER', 'ORDER_REJECTED', 'NORTH');
INSERT INTO order_item VALUES ('P4', '1', 'SHARED', 'ITEM_APPROVED', 40, NULL, '2026-03-16 12:00:00+00'),
    ('P5', '1', 'SHARED', 'ITEM_CREATED', 900, NULL, NULL);

ALTER TABLE order_header ADD order_date TIMESTAMP WITH TIME ZONE DEFAULT '2026-02-02 12:00:00+00';
ALTER TABLE shipment_receipt ADD inventory_item_id VARCHAR(20);
ALTER TABLE shipment_receipt ADD datetime_received TIMESTAMP WITH TIME ZONE DEFAULT '2026-02-12 12:00:00+00';
UPDATE shipment_receipt SET inventory_item_id = '1' WHERE order_item_seq_id = '1';
CREATE TABLE order_role (order_id VARCHAR(20), party_id VARCHAR(20), role_type_id VARCHAR(20));
INSERT INTO order_role VALUES ('P1', 'ACME', 'BILL_FROM_VENDOR'), ('P1', 'Company', 'BILL_TO_CUSTOMER');
CREATE TABLE product_price (product_id VARCHAR(20), product_price_type_id VARCHAR(20),
    from_date TIMESTAMP WITH TIME ZONE, thru_date TIMESTAMP WITH TIME ZONE);
INSERT INTO product_price VALUES ('00123', 'SPECIAL_PROMO_PRICE', '2026-03-09 08:00:00+00', '2026-03-15 20:00:00+00'),
    ('00123', 'DEFAULT_PRICE', '2026-04-06 08:00:00+00', '2026-04-12 20:00:00+00'),
    ('00123', 'PROMO_PRICE', '2026-05-04 08:00:00+00', NULL);
