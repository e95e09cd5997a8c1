-- iDempiere. Written from its table definitions and tested on fixture tables, never on a live server.
-- :company is the AD_Client_ID.

-- name: warehouses
SELECT M_Warehouse_ID, AD_Client_ID, Value AS warehouse, Name AS warehouse_name
FROM M_Warehouse
WHERE IsActive = 'Y' AND CAST(AD_Client_ID AS VARCHAR(10)) = :company

-- name: catalogue
-- A product belongs to each warehouse that has held it or replenishes it, and to one current vendor.
SELECT w.warehouse, w.warehouse_name, w.M_Warehouse_ID, b.Value AS supplier, b.Name AS supplier_name,
       p.M_Product_ID, p.Value AS sku, p.Name AS name, p.Weight, p.Volume,
       po.PricePO, po.Order_Pack, po.Order_Min, po.DeliveryTime_Promised, po.CostPerOrder
FROM (<warehouses>) w
JOIN M_Product p ON p.AD_Client_ID = w.AD_Client_ID
JOIN M_Product_PO po ON po.M_Product_ID = p.M_Product_ID
JOIN C_BPartner b ON b.C_BPartner_ID = po.C_BPartner_ID
WHERE p.IsActive = 'Y' AND p.IsPurchased = 'Y' AND p.IsStocked = 'Y' AND COALESCE(p.Discontinued, 'N') = 'N'
  AND po.C_BPartner_ID = (
        SELECT MIN(o.C_BPartner_ID) FROM M_Product_PO o
        WHERE o.M_Product_ID = p.M_Product_ID AND o.IsActive = 'Y' AND o.IsCurrentVendor = 'Y')
  AND (EXISTS (SELECT 1 FROM M_Transaction t JOIN M_Locator l ON l.M_Locator_ID = t.M_Locator_ID
               WHERE t.M_Product_ID = p.M_Product_ID AND l.M_Warehouse_ID = w.M_Warehouse_ID)
    OR EXISTS (SELECT 1 FROM M_Replenish r
               WHERE r.M_Product_ID = p.M_Product_ID AND r.M_Warehouse_ID = w.M_Warehouse_ID AND r.IsActive = 'Y'))

-- name: members
SELECT w.M_Warehouse_ID, p.M_Product_ID, p.Value AS sku
FROM (<warehouses>) w JOIN M_Product p ON p.AD_Client_ID = w.AD_Client_ID
WHERE w.warehouse = :warehouse AND p.Value IN (<skus>)

-- name: groups
SELECT DISTINCT warehouse, warehouse_name, supplier, supplier_name FROM (<catalogue>) catalogue

-- name: order_terms
SELECT NULLIF(MAX(CostPerOrder), 0) AS order_cost FROM (<catalogue>) catalogue
WHERE warehouse = :warehouse AND supplier = :supplier

-- name: items
SELECT i.sku, i.name, i.PricePO AS unit_cost, i.DeliveryTime_Promised AS lead_time_days,
       i.Order_Pack AS pack_size, i.Order_Min AS min_order, i.Weight AS weight, i.Volume AS volume,
       r.Level_Min AS min_level, r.Level_Max AS max_level
FROM (<catalogue>) i
LEFT JOIN M_Replenish r ON r.M_Product_ID = i.M_Product_ID AND r.M_Warehouse_ID = i.M_Warehouse_ID
    AND r.IsActive = 'Y' AND r.Level_Max > r.Level_Min
WHERE i.warehouse = :warehouse AND i.supplier = :supplier
ORDER BY i.sku

-- name: stock
SELECT m.sku,
       (SELECT SUM(s.QtyOnHand) FROM M_StorageOnHand s JOIN M_Locator l ON l.M_Locator_ID = s.M_Locator_ID
        WHERE s.M_Product_ID = m.M_Product_ID AND l.M_Warehouse_ID = m.M_Warehouse_ID) AS on_hand,
       (SELECT SUM(r.Qty) FROM M_StorageReservation r
        WHERE r.M_Product_ID = m.M_Product_ID AND r.M_Warehouse_ID = m.M_Warehouse_ID AND r.IsSOTrx = 'Y') AS reserved
FROM (<members>) m

-- name: open_orders
-- Purchase orders, which storage holds without a date, and requisition lines that have not become one.
SELECT m.sku, SUM(r.Qty) AS quantity, CAST(NULL AS DATE) AS due
FROM (<members>) m
JOIN M_StorageReservation r ON r.M_Product_ID = m.M_Product_ID AND r.M_Warehouse_ID = m.M_Warehouse_ID
WHERE r.IsSOTrx = 'N'
GROUP BY m.sku
UNION ALL
SELECT m.sku, line.Qty, CAST(r.DateRequired AS DATE)
FROM (<members>) m
JOIN M_RequisitionLine line ON line.M_Product_ID = m.M_Product_ID
JOIN M_Requisition r ON r.M_Requisition_ID = line.M_Requisition_ID AND r.M_Warehouse_ID = m.M_Warehouse_ID
WHERE line.C_OrderLine_ID IS NULL AND r.DocStatus NOT IN ('VO', 'RE', 'CL')

-- name: demand
-- A reversed shipment is a second 'C-' row of the opposite sign.
SELECT m.sku, CAST(t.MovementDate AS DATE) AS sold_at, -t.MovementQty AS quantity
FROM (<members>) m
JOIN M_Transaction t ON t.M_Product_ID = m.M_Product_ID
JOIN M_Locator l ON l.M_Locator_ID = t.M_Locator_ID AND l.M_Warehouse_ID = m.M_Warehouse_ID
WHERE t.MovementType = 'C-' AND t.MovementDate >= :since
