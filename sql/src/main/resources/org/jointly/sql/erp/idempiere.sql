-- iDempiere. Written from its table definitions and tested on fixture tables, never on a live server.
-- :company is the AD_Client_ID.
-- also search schema: adempiere

-- name: warehouses
SELECT M_Warehouse_ID, AD_Client_ID, Value AS warehouse, Name AS warehouse_name
FROM M_Warehouse
WHERE IsActive = 'Y' AND COALESCE(IsInTransit, 'N') = 'N' AND CAST(AD_Client_ID AS VARCHAR(10)) = :company

-- name: catalogue
-- A product belongs to each warehouse that has held it or replenishes it, and to one current vendor.
-- Buying does not maintain PricePO.
SELECT w.warehouse, w.warehouse_name, w.M_Warehouse_ID, b.Value AS supplier, b.Name AS supplier_name,
       p.M_Product_ID, p.Value AS sku, p.Name AS name, p.Weight, p.Volume,
       p.AD_Client_ID, p.C_UOM_ID, b.C_BPartner_ID, b.PO_PriceList_ID, po.C_Currency_ID,
       COALESCE(NULLIF(po.PricePO, 0), NULLIF(po.PriceLastPO, 0), po.PriceList, 0) AS price,
       po.Order_Pack, po.Order_Min, po.DeliveryTime_Promised, po.CostPerOrder
FROM (<warehouses>) w
JOIN M_Product p ON p.AD_Client_ID = w.AD_Client_ID
JOIN M_Product_PO po ON po.M_Product_ID = p.M_Product_ID
JOIN C_BPartner b ON b.C_BPartner_ID = po.C_BPartner_ID
WHERE p.IsActive = 'Y' AND p.IsPurchased = 'Y' AND p.IsStocked = 'Y' AND COALESCE(p.Discontinued, 'N') = 'N'
  AND po.C_BPartner_ID = (
        SELECT MIN(o.C_BPartner_ID) FROM M_Product_PO o
        WHERE o.M_Product_ID = p.M_Product_ID AND o.IsActive = 'Y' AND o.IsCurrentVendor = 'Y'
          AND COALESCE(o.Discontinued, 'N') = 'N')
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

-- name: own_currency
SELECT info.AD_Client_ID, books.C_Currency_ID
FROM AD_ClientInfo info JOIN C_AcctSchema books ON books.C_AcctSchema_ID = info.C_AcctSchema1_ID

-- name: rates
-- Today's rates of the default type into the client's currency: its own before the system's, then the newest.
SELECT r.C_Currency_ID, r.MultiplyRate,
       ROW_NUMBER() OVER (PARTITION BY r.C_Currency_ID ORDER BY r.AD_Client_ID DESC, r.ValidFrom DESC) AS preference
FROM C_Conversion_Rate r
JOIN C_ConversionType kind ON kind.C_ConversionType_ID = r.C_ConversionType_ID AND kind.IsDefault = 'Y'
JOIN (<own_currency>) own ON own.C_Currency_ID = r.C_Currency_ID_To AND r.AD_Client_ID IN (0, own.AD_Client_ID)
WHERE CAST(own.AD_Client_ID AS VARCHAR(10)) = :company AND r.IsActive = 'Y'
  AND CAST(r.ValidFrom AS DATE) <= :today AND (r.ValidTo IS NULL OR CAST(r.ValidTo AS DATE) >= :today)

-- name: items
SELECT i.sku, i.name, i.price AS unit_cost, i.DeliveryTime_Promised AS lead_time_days,
       i.Order_Pack AS pack_size, i.Order_Min AS min_order, i.Weight AS weight, i.Volume AS volume,
       r.Level_Min AS min_level, r.Level_Max AS max_level, u.Name AS unit, c.ISO_Code AS currency,
       CASE WHEN c.C_Currency_ID = own.C_Currency_ID THEN 1 ELSE rate.MultiplyRate END AS exchange_rate
FROM (<catalogue>) i
LEFT JOIN C_UOM u ON u.C_UOM_ID = i.C_UOM_ID
LEFT JOIN (<own_currency>) own ON own.AD_Client_ID = i.AD_Client_ID
LEFT JOIN C_Currency c ON c.C_Currency_ID = COALESCE(i.C_Currency_ID, own.C_Currency_ID)
LEFT JOIN (<rates>) rate ON rate.C_Currency_ID = c.C_Currency_ID AND rate.preference = 1
LEFT JOIN M_Replenish r ON r.M_Product_ID = i.M_Product_ID AND r.M_Warehouse_ID = i.M_Warehouse_ID
    AND r.IsActive = 'Y' AND r.Level_Max > r.Level_Min
WHERE i.warehouse = :warehouse AND i.supplier = :supplier
ORDER BY i.sku

-- name: price_breaks
-- From the current version of the vendor's price list, if that is in the currency of the item's price.
SELECT i.sku, b.BreakValue AS min_quantity, b.PriceStd AS unit_cost
FROM (<catalogue>) i
LEFT JOIN (<own_currency>) own ON own.AD_Client_ID = i.AD_Client_ID
JOIN M_PriceList pl ON pl.M_PriceList_ID = i.PO_PriceList_ID
    AND pl.C_Currency_ID = COALESCE(i.C_Currency_ID, own.C_Currency_ID)
JOIN M_PriceList_Version v ON v.M_PriceList_ID = pl.M_PriceList_ID AND v.IsActive = 'Y'
JOIN M_ProductPriceVendorBreak b ON b.M_PriceList_Version_ID = v.M_PriceList_Version_ID
    AND b.M_Product_ID = i.M_Product_ID AND COALESCE(b.C_BPartner_ID, i.C_BPartner_ID) = i.C_BPartner_ID
WHERE i.warehouse = :warehouse AND i.supplier = :supplier AND b.IsActive = 'Y' AND b.PriceStd > 0
  AND v.ValidFrom = (SELECT MAX(o.ValidFrom) FROM M_PriceList_Version o
                     WHERE o.M_PriceList_ID = pl.M_PriceList_ID AND o.IsActive = 'Y'
                       AND CAST(o.ValidFrom AS DATE) <= :today)

-- name: stock
SELECT m.sku,
       (SELECT SUM(s.QtyOnHand) FROM M_StorageOnHand s JOIN M_Locator l ON l.M_Locator_ID = s.M_Locator_ID
        WHERE s.M_Product_ID = m.M_Product_ID AND l.M_Warehouse_ID = m.M_Warehouse_ID) AS on_hand,
       (SELECT SUM(r.Qty) FROM M_StorageReservation r
        WHERE r.M_Product_ID = m.M_Product_ID AND r.M_Warehouse_ID = m.M_Warehouse_ID AND r.IsSOTrx = 'Y') AS reserved
FROM (<members>) m

-- name: purchase_lines
SELECT m.sku, o.DocumentNo, o.DocStatus, o.DateOrdered, o.C_BPartner_ID, line.C_OrderLine_ID,
       line.QtyOrdered, line.QtyDelivered, line.QtyReserved, COALESCE(line.DatePromised, o.DatePromised) AS promised
FROM (<members>) m
JOIN C_OrderLine line ON line.M_Product_ID = m.M_Product_ID AND line.M_Warehouse_ID = m.M_Warehouse_ID
JOIN C_Order o ON o.C_Order_ID = line.C_Order_ID AND o.IsSOTrx = 'N'

-- name: open_orders
-- Purchase lines with their dates, of which a draft reserves nothing yet. Then whatever more storage shows as ordered,
-- and requisition lines that have not become a purchase.
SELECT sku, CASE WHEN DocStatus IN ('DR', 'IN', 'IP') THEN QtyOrdered - QtyDelivered ELSE QtyReserved END AS quantity,
       CAST(promised AS DATE) AS due
FROM (<purchase_lines>) purchases
WHERE DocStatus IN ('DR', 'IN', 'IP') OR QtyReserved > 0
UNION ALL
SELECT sku, SUM(Qty), CAST(NULL AS DATE)
FROM (SELECT m.sku, r.Qty FROM (<members>) m
      JOIN M_StorageReservation r ON r.M_Product_ID = m.M_Product_ID AND r.M_Warehouse_ID = m.M_Warehouse_ID
      WHERE r.IsSOTrx = 'N'
      UNION ALL
      SELECT sku, -QtyReserved FROM (<purchase_lines>) purchases WHERE QtyReserved > 0) undated
GROUP BY sku
UNION ALL
SELECT m.sku, line.Qty, CAST(r.DateRequired AS DATE)
FROM (<members>) m
JOIN M_RequisitionLine line ON line.M_Product_ID = m.M_Product_ID
JOIN M_Requisition r ON r.M_Requisition_ID = line.M_Requisition_ID AND r.M_Warehouse_ID = m.M_Warehouse_ID
WHERE line.C_OrderLine_ID IS NULL AND r.DocStatus NOT IN ('VO', 'RE', 'CL')

-- name: demand
-- A reversed shipment is a second 'C-' row of the opposite sign, and a customer's return is 'C+'.
SELECT m.sku, CAST(t.MovementDate AS DATE) AS sold_at, -t.MovementQty AS quantity
FROM (<members>) m
JOIN M_Transaction t ON t.M_Product_ID = m.M_Product_ID
JOIN M_Locator l ON l.M_Locator_ID = t.M_Locator_ID AND l.M_Warehouse_ID = m.M_Warehouse_ID
WHERE t.MovementType IN ('C-', 'C+') AND t.MovementDate >= :since

-- name: receipts
SELECT p.DocumentNo AS order_name, p.sku, CAST(p.DateOrdered AS DATE) AS ordered_at, CAST(p.promised AS DATE) AS due,
       CAST(r.MovementDate AS DATE) AS received_at
FROM (<purchase_lines>) p
JOIN C_BPartner b ON b.C_BPartner_ID = p.C_BPartner_ID AND b.Value = :supplier
JOIN M_InOutLine line ON line.C_OrderLine_ID = p.C_OrderLine_ID AND line.MovementQty > 0
JOIN M_InOut r ON r.M_InOut_ID = line.M_InOut_ID
WHERE r.MovementType = 'V+' AND r.DocStatus IN ('CO', 'CL') AND r.MovementDate >= :since

-- name: promotions when M_PromotionPreCondition
-- Those that end, and are open to every customer.
SELECT m.sku, CAST(c.StartDate AS DATE) AS first_day, CAST(c.EndDate AS DATE) AS last_day
FROM (<members>) m
JOIN M_PromotionGroupLine g ON g.M_Product_ID = m.M_Product_ID AND g.IsActive = 'Y'
JOIN M_PromotionLine line ON line.M_PromotionGroup_ID = g.M_PromotionGroup_ID AND line.IsActive = 'Y'
JOIN M_Promotion p ON p.M_Promotion_ID = line.M_Promotion_ID AND p.IsActive = 'Y'
JOIN M_PromotionPreCondition c ON c.M_Promotion_ID = p.M_Promotion_ID AND c.IsActive = 'Y'
WHERE c.C_BPartner_ID IS NULL AND COALESCE(c.M_Warehouse_ID, m.M_Warehouse_ID) = m.M_Warehouse_ID
  AND c.EndDate >= c.StartDate AND c.EndDate >= :since
