-- Apache OFBiz. Written from its entity model and tested on fixture tables, never on a live server.
-- :company is the party that owns the facilities. Left empty, every facility is read.

-- name: offers
SELECT * FROM supplier_product
WHERE CAST(available_from_date AS DATE) <= :today
  AND (available_thru_date IS NULL OR CAST(available_thru_date AS DATE) > :today)

-- name: catalogue
-- Of a product's current offers one is taken: the main supplier's, then the smallest minimum, then the newest.
SELECT f.facility_id AS warehouse, f.facility_name AS warehouse_name,
       o.party_id AS supplier, g.group_name AS supplier_name, p.product_id AS sku, p.internal_name AS name,
       o.last_price, o.order_qty_increments, o.minimum_order_quantity, o.standard_lead_time_days,
       pf.minimum_stock, pf.reorder_quantity
FROM product_facility pf
JOIN facility f ON f.facility_id = pf.facility_id
JOIN product p ON p.product_id = pf.product_id
JOIN (SELECT current_offer.*, ROW_NUMBER() OVER (
            PARTITION BY product_id
            ORDER BY COALESCE(supplier_pref_order_id, 'ZZ'), party_id, minimum_order_quantity,
                     available_from_date DESC) AS preference
      FROM (<offers>) current_offer) o ON o.product_id = p.product_id AND o.preference = 1
LEFT JOIN party_group g ON g.party_id = o.party_id
WHERE (f.owner_party_id = :company OR :company = '') AND COALESCE(p.is_virtual, 'N') = 'N'
  AND (p.sales_discontinuation_date IS NULL OR CAST(p.sales_discontinuation_date AS DATE) > :today)

-- name: groups
SELECT DISTINCT warehouse, warehouse_name, supplier, supplier_name FROM (<catalogue>) catalogue

-- name: items
SELECT sku, name, last_price AS unit_cost, standard_lead_time_days AS lead_time_days,
       order_qty_increments AS pack_size, minimum_order_quantity AS min_order,
       minimum_stock AS min_level, minimum_stock + NULLIF(reorder_quantity, 0) AS max_level
FROM (<catalogue>) catalogue
WHERE warehouse = :warehouse AND supplier = :supplier
ORDER BY sku

-- name: stock
SELECT product_id AS sku, SUM(quantity_on_hand_total) AS on_hand,
       SUM(quantity_on_hand_total - available_to_promise_total) AS reserved
FROM inventory_item
WHERE facility_id = :warehouse AND product_id IN (<skus>)
GROUP BY product_id

-- name: open_orders
-- Created orders count as well as approved ones, so that a draft is not ordered again.
SELECT i.product_id AS sku,
       i.quantity - COALESCE(i.cancel_quantity, 0) - COALESCE((
           SELECT SUM(r.quantity_accepted) FROM shipment_receipt r
           WHERE r.order_id = i.order_id AND r.order_item_seq_id = i.order_item_seq_id), 0) AS quantity,
       i.estimated_delivery_date AS due
FROM order_item i
JOIN order_header h ON h.order_id = i.order_id
WHERE h.order_type_id = 'PURCHASE_ORDER' AND h.status_id IN ('ORDER_CREATED', 'ORDER_APPROVED')
  AND i.status_id IN ('ITEM_CREATED', 'ITEM_APPROVED') AND i.product_id IN (<skus>)
  AND COALESCE((SELECT MIN(s.facility_id) FROM order_item_ship_group s WHERE s.order_id = h.order_id),
               h.origin_facility_id) = :warehouse

-- name: demand
-- Stock is also issued to supplier returns and to maintenance; only sales orders are demand.
SELECT v.product_id AS sku, s.issued_date_time AS sold_at, s.quantity - COALESCE(s.cancel_quantity, 0) AS quantity
FROM item_issuance s
JOIN inventory_item v ON v.inventory_item_id = s.inventory_item_id
JOIN order_header h ON h.order_id = s.order_id AND h.order_type_id = 'SALES_ORDER'
WHERE v.facility_id = :warehouse AND v.product_id IN (<skus>) AND s.issued_date_time >= :since
