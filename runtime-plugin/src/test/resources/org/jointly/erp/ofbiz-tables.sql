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
