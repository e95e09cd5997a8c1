-- Tryton 6.0 on PostgreSQL, with the modules purchase_request and stock_supply.
-- :company is the id of the company. It may be left empty where there is only one.

-- name: company
SELECT id, currency FROM company_company
WHERE CAST(id AS text) = :company OR (:company = '' AND (SELECT count(*) FROM company_company) = 1)

-- name: places
-- Every location, with the warehouse that it lies in.
WITH RECURSIVE tree (location, warehouse_id, warehouse) AS (
    SELECT id, id, COALESCE(code, '#' || id) FROM stock_location WHERE type = 'warehouse' AND active
    UNION ALL
    SELECT child.id, tree.warehouse_id, tree.warehouse
    FROM stock_location child JOIN tree ON child.parent = tree.location
)
SELECT * FROM tree

-- name: products
SELECT p.id, p.template, COALESCE(p.code, '#' || p.id) AS sku, t.name, t.purchase_uom, unit.factor AS stock_factor,
       p.active AND t.active AND t.purchasable AND t.type = 'goods' AND t.consumable IS NOT TRUE AS replenished
FROM product_product p
JOIN product_template t ON t.id = p.template
JOIN product_uom unit ON unit.id = t.default_uom

-- name: catalogue
-- A product belongs to each warehouse that has moved it or has an order point for it, and to its first supplier.
SELECT COALESCE(w.code, '#' || w.id) AS warehouse, w.id AS warehouse_id, w.name AS warehouse_name,
       party.code AS supplier, party.name AS supplier_name, party.id AS party,
       p.id AS product, p.sku, p.name, p.purchase_uom, p.stock_factor,
       offer.id AS offer, offer.lead_time, offer.currency, c.id AS company, c.currency AS company_currency
FROM (<company>) c
JOIN purchase_product_supplier offer ON offer.company = c.id
JOIN party_party party ON party.id = offer.party
JOIN (<products>) p ON p.template = offer.template AND p.replenished
JOIN stock_location w ON w.type = 'warehouse' AND w.active
WHERE offer.id = (
        SELECT o.id FROM purchase_product_supplier o JOIN party_party s ON s.id = o.party
        WHERE o.template = p.template AND (o.product IS NULL OR o.product = p.id)
          AND o.company = c.id AND o.active AND s.active
        ORDER BY o.product NULLS LAST, o.sequence NULLS FIRST, o.id LIMIT 1)
  AND EXISTS (
        SELECT 1 FROM stock_move m JOIN stock_location l ON l.id IN (m.from_location, m.to_location)
        WHERE m.product = p.id AND m.company = c.id AND m.state != 'cancelled'
          AND l."left" >= w."left" AND l."right" <= w."right"
        UNION ALL
        SELECT 1 FROM stock_order_point point
        WHERE point.product = p.id AND point.company = c.id AND point.warehouse_location = w.id)

-- name: crossings
-- Moves into (sign 1) and out of (sign -1) the warehouse. Picking and packing stay inside it.
SELECT p.sku, m.state, m.effective_date, m.planned_date, m.internal_quantity AS quantity, far.type AS far_end,
       CASE WHEN target.location IS NULL THEN -1 ELSE 1 END AS sign
FROM stock_move m
JOIN (<company>) c ON c.id = m.company
JOIN (<products>) p ON p.id = m.product
LEFT JOIN (<places>) source ON source.location = m.from_location AND source.warehouse = :warehouse
LEFT JOIN (<places>) target ON target.location = m.to_location AND target.warehouse = :warehouse
JOIN stock_location far ON far.id = CASE WHEN target.location IS NULL THEN m.to_location ELSE m.from_location END
WHERE p.sku IN (<skus>) AND p.replenished AND (source.location IS NULL) != (target.location IS NULL)

-- name: groups
SELECT DISTINCT warehouse, warehouse_name, supplier, supplier_name FROM (<catalogue>) catalogue

-- name: items
-- Prices are per purchase unit in the supplier's currency. The lowest quantity break is the minimum order.
SELECT i.sku, i.name,
       COALESCE(price.unit_price * i.stock_factor / unit.factor
                    * CASE WHEN i.currency = i.company_currency THEN 1 ELSE ours.rate / NULLIF(theirs.rate, 0) END,
                cost.cost_price) AS unit_cost,
       EXTRACT(EPOCH FROM COALESCE(i.lead_time, usual.supplier_lead_time)) / 86400 AS lead_time_days,
       CASE WHEN unit.rounding * unit.factor > i.stock_factor
            THEN unit.rounding * unit.factor / i.stock_factor END AS pack_size,
       price.quantity * unit.factor / i.stock_factor AS min_order,
       unit.name AS purchase_unit, unit.factor / i.stock_factor AS units_per_purchase_unit,
       point.min_quantity AS min_level, point.target_quantity AS max_level,
       CASE WHEN point.id IS NOT NULL
            THEN 'it also has an order point in Tryton, whose own supply run does not count Jointly''s drafts'
                 || ' and may order it again'
            WHEN EXISTS (SELECT 1 FROM purchase_request r
                         WHERE r.product = i.product AND r.state = 'draft' AND r.description LIKE 'Jointly order %'
                         GROUP BY r.description HAVING count(*) > 1)
            THEN 'Tryton holds two draft requests for it from one order; both count as on order' END AS warning
FROM (<catalogue>) i
JOIN product_uom unit ON unit.id = i.purchase_uom
LEFT JOIN product_cost_price cost ON cost.product = i.product AND cost.company = i.company
LEFT JOIN party_party_supplier_lead_time usual ON usual.party = i.party AND usual.company = i.company
LEFT JOIN stock_order_point point ON point.product = i.product AND point.company = i.company
    AND point.warehouse_location = i.warehouse_id AND point.type = 'purchase'
LEFT JOIN LATERAL (
    SELECT unit_price, quantity FROM purchase_product_supplier_price
    WHERE product_supplier = i.offer ORDER BY quantity, id LIMIT 1) price ON true
LEFT JOIN LATERAL (
    SELECT rate FROM currency_currency_rate
    WHERE currency = i.company_currency AND date <= :today ORDER BY date DESC LIMIT 1) ours ON true
LEFT JOIN LATERAL (
    SELECT rate FROM currency_currency_rate
    WHERE currency = i.currency AND date <= :today ORDER BY date DESC LIMIT 1) theirs ON true
WHERE i.warehouse = :warehouse AND i.supplier = :supplier
ORDER BY i.sku

-- name: stock
SELECT sku,
       sum(sign * quantity) FILTER (WHERE state = 'done') AS on_hand,
       sum(quantity) FILTER (WHERE state != 'done' AND sign = -1) AS reserved
FROM (<crossings>) moves
WHERE state IN ('done', 'draft', 'assigned')
GROUP BY sku

-- name: open_orders
-- An order is first a draft request, then a purchase line with no move, then an open move: only ever one of the three.
SELECT p.sku, r.quantity * unit.factor / p.stock_factor AS quantity, r.supply_date AS due
FROM purchase_request r
JOIN (<company>) c ON c.id = r.company
JOIN (<products>) p ON p.id = r.product
JOIN (<places>) w ON w.location = r.warehouse
JOIN product_uom unit ON unit.id = r.uom
WHERE w.warehouse = :warehouse AND p.sku IN (<skus>) AND r.state = 'draft' AND r.purchase_line IS NULL
UNION ALL
-- A draft purchase that no request led to may be one of several quotations, so it counts only once confirmed.
SELECT p.sku, line.quantity * unit.factor / p.stock_factor,
       COALESCE(line.delivery_date_store, purchase.delivery_date)
FROM purchase_line line
JOIN purchase_purchase purchase ON purchase.id = line.purchase
JOIN (<company>) c ON c.id = purchase.company
JOIN (<products>) p ON p.id = line.product
JOIN (<places>) w ON w.location = purchase.warehouse
JOIN product_uom unit ON unit.id = line.unit
WHERE w.warehouse = :warehouse AND p.sku IN (<skus>)
  AND (purchase.state = 'confirmed' OR purchase.state IN ('draft', 'quotation')
        AND EXISTS (SELECT 1 FROM purchase_request r WHERE r.purchase_line = line.id))
  AND NOT EXISTS (SELECT 1 FROM stock_move m WHERE m.product = line.product AND m.origin = 'purchase.line,' || line.id)
UNION ALL
SELECT sku, quantity, planned_date FROM (<crossings>) moves WHERE state IN ('draft', 'assigned') AND sign = 1

-- name: demand
SELECT sku, effective_date AS sold_at, sum(-sign * quantity) AS quantity
FROM (<crossings>) moves
WHERE state = 'done' AND far_end = 'customer' AND effective_date >= :since
GROUP BY sku, effective_date

-- name: known_orders
-- Jointly's orders that Tryton holds, in any state. The key follows a fixed prefix in the description.
SELECT DISTINCT substring(r.description FROM '^Jointly order (\S+)') AS order_key
FROM purchase_request r
JOIN (<products>) p ON p.id = r.product
JOIN (<places>) w ON w.location = r.warehouse
WHERE w.warehouse = :warehouse AND p.sku IN (<skus>) AND r.description LIKE 'Jointly order %'
