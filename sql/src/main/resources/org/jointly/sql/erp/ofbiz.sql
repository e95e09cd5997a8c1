-- Apache OFBiz. Written from its entity model and tested on fixture tables, never on a live server.
-- :company is the party that owns the facilities. Left empty, every facility is read.
-- Table names are in capitals, as MySQL needs them.

-- name: offers
SELECT * FROM SUPPLIER_PRODUCT
WHERE CAST(available_from_date AS DATE) <= :today
  AND (available_thru_date IS NULL OR CAST(available_thru_date AS DATE) > :today)

-- name: catalogue
-- Of a product's current offers one is taken: the main supplier's, then one in the owner's currency, then the smallest
-- minimum, then the newest. quantity_uom_id is the stock unit only where it does not measure a package's contents.
SELECT f.facility_id AS warehouse, f.facility_name AS warehouse_name,
       o.party_id AS supplier, g.group_name AS supplier_name, p.product_id AS sku, p.internal_name AS name,
       o.last_price, o.order_qty_increments, o.minimum_order_quantity, o.standard_lead_time_days,
       pf.minimum_stock, pf.reorder_quantity, o.currency_uom_id, o.base_currency_uom_id,
       CASE WHEN COALESCE(p.quantity_included, 1) = 1 THEN p.quantity_uom_id END AS stock_uom_id
FROM PRODUCT_FACILITY pf
JOIN FACILITY f ON f.facility_id = pf.facility_id
JOIN PRODUCT p ON p.product_id = pf.product_id
JOIN (SELECT c.*, place.facility_id, books.base_currency_uom_id, ROW_NUMBER() OVER (
            PARTITION BY c.product_id, place.facility_id
            ORDER BY COALESCE(c.supplier_pref_order_id, 'ZZ'), c.party_id,
                     CASE WHEN c.currency_uom_id = books.base_currency_uom_id THEN 0 ELSE 1 END, c.currency_uom_id,
                     c.minimum_order_quantity, c.available_from_date DESC) AS preference
      FROM (<offers>) c
      JOIN PRODUCT_FACILITY kept ON kept.product_id = c.product_id
      JOIN FACILITY place ON place.facility_id = kept.facility_id
      LEFT JOIN PARTY_ACCTG_PREFERENCE books ON books.party_id = place.owner_party_id
     ) o ON o.product_id = p.product_id AND o.facility_id = f.facility_id AND o.preference = 1
LEFT JOIN PARTY_GROUP g ON g.party_id = o.party_id
WHERE (f.owner_party_id = :company OR :company = '') AND COALESCE(p.is_virtual, 'N') = 'N'
  AND (p.sales_discontinuation_date IS NULL OR CAST(p.sales_discontinuation_date AS DATE) > :today)

-- name: groups
SELECT DISTINCT warehouse, warehouse_name, supplier, supplier_name FROM (<catalogue>) catalogue

-- name: rates
SELECT uom_id, uom_id_to, conversion_factor,
       ROW_NUMBER() OVER (PARTITION BY uom_id, uom_id_to ORDER BY from_date DESC) AS age
FROM UOM_CONVERSION_DATED
WHERE CAST(from_date AS DATE) <= :today AND (thru_date IS NULL OR CAST(thru_date AS DATE) > :today)

-- name: items
SELECT sku, name, last_price AS unit_cost, standard_lead_time_days AS lead_time_days,
       order_qty_increments AS pack_size, minimum_order_quantity AS min_order,
       minimum_stock AS min_level, minimum_stock + NULLIF(reorder_quantity, 0) AS max_level,
       COALESCE((SELECT u.abbreviation FROM UOM u WHERE u.uom_id = i.stock_uom_id), 'each') AS unit,
       currency_uom_id AS currency,
       CASE WHEN currency_uom_id = base_currency_uom_id THEN 1 ELSE rate.conversion_factor END AS exchange_rate
FROM (<catalogue>) i
LEFT JOIN (<rates>) rate ON rate.uom_id = i.currency_uom_id AND rate.uom_id_to = i.base_currency_uom_id
    AND rate.age = 1
WHERE warehouse = :warehouse AND supplier = :supplier
ORDER BY sku

-- name: price_breaks
SELECT i.sku, b.minimum_order_quantity AS min_quantity, b.last_price AS unit_cost
FROM (<catalogue>) i
JOIN (<offers>) b ON b.product_id = i.sku AND b.party_id = i.supplier AND b.currency_uom_id = i.currency_uom_id
WHERE i.warehouse = :warehouse AND i.supplier = :supplier
  AND b.minimum_order_quantity > i.minimum_order_quantity AND b.last_price > 0

-- name: stock
SELECT product_id AS sku, SUM(quantity_on_hand_total) AS on_hand,
       SUM(quantity_on_hand_total - available_to_promise_total) AS reserved
FROM INVENTORY_ITEM
WHERE facility_id = :warehouse AND product_id IN (<skus>)
  AND COALESCE(status_id, 'NONE') NOT IN ('INV_NS_DEFECTIVE', 'INV_NS_ON_HOLD', 'INV_DEFECTIVE')
GROUP BY product_id

-- name: open_orders
-- Every order that has not ended counts, so that a draft or a held one is not ordered again.
SELECT i.product_id AS sku,
       i.quantity - COALESCE(i.cancel_quantity, 0) - COALESCE((
           SELECT SUM(r.quantity_accepted) FROM SHIPMENT_RECEIPT r
           WHERE r.order_id = i.order_id AND r.order_item_seq_id = i.order_item_seq_id), 0) AS quantity,
       i.estimated_delivery_date AS due
FROM ORDER_ITEM i
JOIN ORDER_HEADER h ON h.order_id = i.order_id
WHERE h.order_type_id = 'PURCHASE_ORDER'
  AND h.status_id NOT IN ('ORDER_COMPLETED', 'ORDER_CANCELLED', 'ORDER_REJECTED')
  AND i.status_id NOT IN ('ITEM_COMPLETED', 'ITEM_CANCELLED', 'ITEM_REJECTED') AND i.product_id IN (<skus>)
  AND COALESCE((SELECT MIN(s.facility_id) FROM ORDER_ITEM_SHIP_GROUP s WHERE s.order_id = h.order_id),
               h.origin_facility_id) = :warehouse

-- name: demand
-- Stock is also issued to supplier returns and to maintenance; only sales orders are demand.
SELECT v.product_id AS sku, s.issued_date_time AS sold_at, s.quantity - COALESCE(s.cancel_quantity, 0) AS quantity
FROM ITEM_ISSUANCE s
JOIN INVENTORY_ITEM v ON v.inventory_item_id = s.inventory_item_id
JOIN ORDER_HEADER h ON h.order_id = s.order_id AND h.order_type_id = 'SALES_ORDER'
WHERE v.facility_id = :warehouse AND v.product_id IN (<skus>) AND s.issued_date_time >= :since

-- name: receipts
SELECT h.order_id AS order_name, i.product_id AS sku, h.order_date AS ordered_at, i.estimated_delivery_date AS due,
       r.datetime_received AS received_at
FROM SHIPMENT_RECEIPT r
JOIN ORDER_ITEM i ON i.order_id = r.order_id AND i.order_item_seq_id = r.order_item_seq_id
JOIN ORDER_HEADER h ON h.order_id = i.order_id AND h.order_type_id = 'PURCHASE_ORDER'
JOIN ORDER_ROLE vendor ON vendor.order_id = h.order_id AND vendor.role_type_id = 'BILL_FROM_VENDOR'
JOIN INVENTORY_ITEM v ON v.inventory_item_id = r.inventory_item_id
WHERE vendor.party_id = :supplier AND v.facility_id = :warehouse AND i.product_id IN (<skus>)
  AND r.quantity_accepted > 0 AND h.order_date IS NOT NULL AND r.datetime_received >= :since

-- name: promotions
-- Promotional prices that end.
SELECT product_id AS sku, from_date AS first_day, thru_date AS last_day
FROM PRODUCT_PRICE
WHERE product_price_type_id IN ('PROMO_PRICE', 'SPECIAL_PROMO_PRICE') AND product_id IN (<skus>)
  AND thru_date > from_date AND thru_date >= :since
