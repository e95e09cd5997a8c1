-- Turns odoo-tables.sql into what Odoo 17 stores for the same company.
UPDATE product_template SET type = 'product' WHERE is_storable;
ALTER TABLE product_template DROP COLUMN is_storable;

-- Every step of a delivery exists from the start.
INSERT INTO stock_move (product_id, state, product_qty, location_id, location_dest_id, date)
SELECT product_id, 'waiting', product_qty, location_dest_id, location_final_id, date FROM stock_move
WHERE location_final_id <> location_dest_id;
ALTER TABLE stock_move DROP COLUMN location_final_id;

CREATE TABLE ir_property (name TEXT, res_id TEXT, company_id INT, value_float FLOAT8, value_reference TEXT);
INSERT INTO ir_property VALUES ('standard_price', 'product.product,3', 1, 3.5, NULL),
    ('standard_price', 'product.product,3', 2, 9, NULL),
    ('property_purchase_currency_id', 'res.partner,2', 1, NULL, 'res.currency,2');
ALTER TABLE product_product DROP COLUMN standard_price;
ALTER TABLE res_partner DROP COLUMN property_purchase_currency_id;
