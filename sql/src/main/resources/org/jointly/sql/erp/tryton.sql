-- Tryton 6.0 to 8.0 on PostgreSQL, with the module purchase. A section headed "when" follows the version, and the
-- modules purchase_request, stock_supply and sale_promotion.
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
SELECT p.id, p.template, COALESCE(p.code, '#' || p.id) AS sku, t.name, t.purchase_uom, t.account_category,
       unit.name AS stock_unit, unit.factor AS stock_factor,
       p.active AND t.active AND t.purchasable AND t.type = 'goods' AND t.consumable IS NOT TRUE AS replenished
FROM product_product p
JOIN product_template t ON t.id = p.template
JOIN product_uom unit ON unit.id = t.default_uom

-- name: points when stock_order_point.location
SELECT id, product, company, location AS warehouse, min_quantity, target_quantity
FROM stock_order_point WHERE type = 'purchase'

-- name: points when stock_order_point.warehouse_location
-- Before 7.4.
SELECT id, product, company, warehouse_location AS warehouse, min_quantity, target_quantity
FROM stock_order_point WHERE type = 'purchase'

-- name: points
SELECT 0 AS id, 0 AS product, 0 AS company, 0 AS warehouse, 0 AS min_quantity, 0 AS target_quantity WHERE false

-- name: requests when purchase_request.unit
SELECT company, warehouse, product, quantity, unit, supply_date, state, purchase_line, description FROM purchase_request

-- name: requests when purchase_request.uom
-- Before 7.0.
SELECT company, warehouse, product, quantity, uom AS unit, supply_date, state, purchase_line, description
FROM purchase_request

-- name: requests
SELECT 0 AS company, 0 AS warehouse, 0 AS product, 0 AS quantity, 0 AS unit, CURRENT_DATE AS supply_date, text '' AS state,
       0 AS purchase_line, text '' AS description
WHERE false

-- name: purchase_lines
-- Jointly's key follows a fixed prefix in the purchase's description and reference. Either is enough.
SELECT line.id, line.product, line.quantity, line.unit, line.product_supplier, purchase.id AS purchase, purchase.state,
       purchase.warehouse, purchase.party, purchase.purchase_date,
       COALESCE(CASE WHEN line.delivery_date_edit THEN line.delivery_date_store END, purchase.delivery_date) AS due,
       COALESCE(substring(purchase.description FROM '^Jointly order (\S+)'),
                substring(purchase.reference FROM '^Jointly order (\S+)')) AS order_key
FROM purchase_line line
JOIN purchase_purchase purchase ON purchase.id = line.purchase
JOIN (<company>) c ON c.id = purchase.company

-- name: prices
-- Per purchase unit. For each quantity Tryton takes the last price that matches, which need not be the lowest.
SELECT DISTINCT ON (step.product_supplier, step.quantity) step.product_supplier AS offer, step.quantity, price.unit_price
FROM purchase_product_supplier_price step
JOIN purchase_product_supplier_price price
  ON price.product_supplier = step.product_supplier AND price.quantity <= step.quantity
ORDER BY step.product_supplier, step.quantity, price.sequence DESC NULLS LAST, price.id DESC

-- name: first_offer
-- Of the product p, for the company c.
SELECT o.id FROM purchase_product_supplier o JOIN party_party s ON s.id = o.party
WHERE o.template = p.template AND (o.product IS NULL OR o.product = p.id) AND o.company = c.id AND o.active AND s.active
ORDER BY o.product NULLS LAST, o.sequence NULLS FIRST, o.id LIMIT 1

-- name: catalogue
-- A product belongs to each warehouse that has moved it or has an order point for it, and to its first supplier.
SELECT COALESCE(w.code, '#' || w.id) AS warehouse, w.id AS warehouse_id, w.name AS warehouse_name,
       party.code AS supplier, party.name AS supplier_name, party.id AS party,
       p.id AS product, p.sku, p.name, p.purchase_uom, p.stock_unit, p.stock_factor,
       offer.id AS offer, offer.lead_time, offer.currency, c.id AS company, c.currency AS company_currency
FROM (<company>) c
JOIN purchase_product_supplier offer ON offer.company = c.id
JOIN party_party party ON party.id = offer.party
JOIN (<products>) p ON p.template = offer.template AND p.replenished
JOIN stock_location w ON w.type = 'warehouse' AND w.active
WHERE offer.id = (<first_offer>)
  AND EXISTS (
        SELECT 1 FROM stock_move m JOIN stock_location l ON l.id IN (m.from_location, m.to_location)
        WHERE m.product = p.id AND m.company = c.id AND m.state != 'cancelled'
          AND l."left" >= w."left" AND l."right" <= w."right"
        UNION ALL
        SELECT 1 FROM (<points>) point WHERE point.product = p.id AND point.company = c.id AND point.warehouse = w.id)

-- name: crossings
-- Moves into (sign 1) and out of (sign -1) the warehouse. Picking and packing stay inside it.
SELECT p.sku, m.state, m.origin, m.effective_date, m.planned_date, m.internal_quantity AS quantity, far.type AS far_end,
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
-- The lowest quantity break is the minimum order. An item with no supplier's price has its cost price, in our currency.
SELECT i.sku, i.name,
       COALESCE(price.unit_price * i.stock_factor / unit.factor, cost.cost_price) AS unit_cost,
       CASE WHEN bool_or(money.id != i.company_currency) OVER () THEN money.code END AS currency,
       CASE WHEN money.id != i.company_currency THEN NULLIF(ours.rate, 0) / NULLIF(theirs.rate, 0)
            WHEN bool_or(money.id != i.company_currency) OVER () THEN 1 END AS exchange_rate,
       EXTRACT(EPOCH FROM COALESCE(i.lead_time, usual.supplier_lead_time)) / 86400 AS lead_time_days,
       CASE WHEN unit.rounding * unit.factor > i.stock_factor
            THEN unit.rounding * unit.factor / i.stock_factor END AS pack_size,
       price.quantity * unit.factor / i.stock_factor AS min_order,
       i.stock_unit AS unit, unit.name AS purchase_unit, unit.factor / i.stock_factor AS units_per_purchase_unit,
       point.min_quantity AS min_level, point.target_quantity AS max_level,
       CASE WHEN EXISTS (SELECT 1 FROM (<requests>) r
                         WHERE r.product = i.product AND r.state = 'draft' AND r.description LIKE 'Jointly order %'
                         GROUP BY r.description HAVING count(*) > 1)
            THEN 'Tryton holds two draft requests for it from one order; both count as on order'
            WHEN (i.product, i.warehouse_id) IN (
                    SELECT product, warehouse FROM (<purchase_lines>) line
                    WHERE order_key IS NOT NULL AND state IN ('draft', 'quotation', 'confirmed', 'processing')
                    GROUP BY product, warehouse, order_key HAVING count(DISTINCT purchase) > 1 AND bool_or(state = 'draft'))
            THEN 'Tryton holds two purchases of it with the key of one order; both count as on order'
            WHEN point.id IS NOT NULL
            THEN 'it also has an order point in Tryton, whose own supply run does not count Jointly''s drafts'
                 || ' and may order it again' END AS warning
FROM (<catalogue>) i
JOIN product_uom unit ON unit.id = i.purchase_uom
LEFT JOIN product_cost_price cost ON cost.product = i.product AND cost.company = i.company
LEFT JOIN party_party_supplier_lead_time usual ON usual.party = i.party AND usual.company = i.company
LEFT JOIN (<points>) point ON point.product = i.product AND point.company = i.company AND point.warehouse = i.warehouse_id
LEFT JOIN LATERAL (SELECT * FROM (<prices>) steps WHERE offer = i.offer ORDER BY quantity LIMIT 1) price ON true
JOIN currency_currency money ON money.id = CASE WHEN price.offer IS NULL THEN i.company_currency ELSE i.currency END
LEFT JOIN LATERAL (
    SELECT rate FROM currency_currency_rate
    WHERE currency = i.company_currency AND date <= :today ORDER BY date DESC LIMIT 1) ours ON true
LEFT JOIN LATERAL (
    SELECT rate FROM currency_currency_rate
    WHERE currency = i.currency AND date <= :today ORDER BY date DESC LIMIT 1) theirs ON true
WHERE i.warehouse = :warehouse AND i.supplier = :supplier
ORDER BY i.sku

-- name: warnings
SELECT p.sku, 'this supplier is archived on the product, and it has no other, so it is not ordered' AS warning
FROM (<company>) c
JOIN purchase_product_supplier offer ON offer.company = c.id AND offer.active IS NOT TRUE
JOIN party_party party ON party.id = offer.party AND party.code = :supplier
JOIN (<products>) p ON p.template = offer.template AND p.replenished AND COALESCE(offer.product, p.id) = p.id
WHERE NOT EXISTS (<first_offer>) AND EXISTS (
        SELECT 1 FROM stock_move m JOIN (<places>) w ON w.location = m.from_location
        WHERE m.product = p.id AND m.company = c.id AND m.state = 'done' AND w.warehouse = :warehouse
          AND m.effective_date >= CAST(:today AS date) - 364)
UNION
SELECT p.sku, 'Jointly''s draft purchase of it has waited a week or more, and still counts as on order.'
              || ' Confirm or cancel it in Tryton'
FROM (<purchase_lines>) line
JOIN (<products>) p ON p.id = line.product
JOIN (<places>) w ON w.location = line.warehouse AND w.warehouse = :warehouse
JOIN party_party party ON party.id = line.party AND party.code = :supplier
WHERE line.order_key IS NOT NULL AND line.state IN ('draft', 'quotation') AND line.purchase_date <= CAST(:today AS date) - 7
ORDER BY 1

-- name: left_out
SELECT p.sku, 'it is sold, but has no active supplier in Tryton, so it is not ordered' AS warning
FROM (<company>) c JOIN (<products>) p ON p.replenished
WHERE NOT EXISTS (<first_offer>) AND EXISTS (
        SELECT 1 FROM stock_move m JOIN stock_location l ON l.id = m.to_location AND l.type = 'customer'
        WHERE m.product = p.id AND m.company = c.id AND m.state = 'done' AND m.effective_date >= :since)
ORDER BY p.sku

-- name: price_breaks
SELECT i.sku, price.quantity * unit.factor / i.stock_factor AS min_quantity,
       price.unit_price * i.stock_factor / unit.factor AS unit_cost
FROM (<catalogue>) i
JOIN product_uom unit ON unit.id = i.purchase_uom
JOIN LATERAL (SELECT * FROM (<prices>) steps WHERE offer = i.offer ORDER BY quantity) price ON true
WHERE i.warehouse = :warehouse AND i.supplier = :supplier AND i.sku IN (<skus>) AND price.unit_price > 0

-- name: stock
SELECT sku,
       sum(sign * quantity) FILTER (WHERE state = 'done') AS on_hand,
       sum(quantity) FILTER (WHERE state != 'done' AND sign = -1) AS reserved
FROM (<crossings>) moves
WHERE state IN ('done', 'draft', 'assigned')
GROUP BY sku

-- name: open_orders
-- An order is a draft request, a purchase line with no move, or an open move: only ever one of the three.
SELECT p.sku, r.quantity * unit.factor / p.stock_factor AS quantity, r.supply_date AS due
FROM (<requests>) r
JOIN (<company>) c ON c.id = r.company
JOIN (<products>) p ON p.id = r.product
JOIN (<places>) w ON w.location = r.warehouse
JOIN product_uom unit ON unit.id = r.unit
WHERE w.warehouse = :warehouse AND p.sku IN (<skus>) AND r.state = 'draft' AND r.purchase_line IS NULL
UNION ALL
-- A draft that neither Jointly nor a request led to may be one of several quotations, so it counts only once confirmed.
SELECT p.sku, line.quantity * unit.factor / p.stock_factor,
       COALESCE(line.due, CAST(line.purchase_date + offer.lead_time AS date))
FROM (<purchase_lines>) line
JOIN (<products>) p ON p.id = line.product
JOIN (<places>) w ON w.location = line.warehouse
JOIN product_uom unit ON unit.id = line.unit
LEFT JOIN purchase_product_supplier offer ON offer.id = line.product_supplier
WHERE w.warehouse = :warehouse AND p.sku IN (<skus>)
  AND (line.state = 'confirmed' OR line.state IN ('draft', 'quotation')
        AND (line.order_key IS NOT NULL OR EXISTS (SELECT 1 FROM (<requests>) r WHERE r.purchase_line = line.id)))
  AND NOT EXISTS (SELECT 1 FROM stock_move m WHERE m.product = line.product AND m.origin = 'purchase.line,' || line.id)
UNION ALL
SELECT sku, quantity, planned_date FROM (<crossings>) moves WHERE state IN ('draft', 'assigned') AND sign = 1

-- name: demand
SELECT sku, effective_date AS sold_at, sum(-sign * quantity) AS quantity
FROM (<crossings>) moves
WHERE state = 'done' AND far_end = 'customer' AND effective_date >= :since
GROUP BY sku, effective_date

-- name: receipts
SELECT CAST(line.purchase AS text) AS order_name, moves.sku, line.purchase_date AS ordered_at, line.due,
       moves.effective_date AS received_at
FROM (<crossings>) moves
JOIN (<purchase_lines>) line ON moves.origin = 'purchase.line,' || line.id
JOIN party_party party ON party.id = line.party
WHERE moves.state = 'done' AND moves.sign = 1 AND moves.effective_date >= :since AND party.code = :supplier
  AND line.purchase_date IS NOT NULL

-- name: stock_outs
-- Tryton records none, so these are the whole weeks with nothing in stock in which no customer was served or kept waiting.
-- A gap of over 13 weeks, or longer than the time in stock before it, is taken for an item that is not meant to be stocked.
WITH moves AS (<crossings>),
days AS (
    SELECT sku, effective_date AS day,
           sign(round(CAST(sum(sum(sign * quantity)) OVER (PARTITION BY sku ORDER BY effective_date) AS numeric), 6)) AS stock
    FROM moves WHERE state = 'done' GROUP BY sku, effective_date),
turns AS (
    SELECT * FROM (SELECT *, lag(stock) OVER (PARTITION BY sku ORDER BY day) AS before FROM days) days
    WHERE stock IS DISTINCT FROM before),
spells AS (
    SELECT sku, stock, before, day AS began, lag(day) OVER later AS stocked,
           COALESCE(lead(day) OVER later, CAST(:today AS date)) AS ended
    FROM turns WINDOW later AS (PARTITION BY sku ORDER BY day)),
gaps AS (
    SELECT sku, began, ended, CAST(date_trunc('week', began) AS date) + 7 AS first_day,
           CAST(date_trunc('week', ended) AS date) - 1 AS last_day
    FROM spells WHERE stock = 0 AND before = 1 AND ended - began <= least(91, began - stocked))
SELECT sku, first_day, last_day FROM gaps
WHERE first_day <= last_day AND last_day >= :since AND NOT EXISTS (
    SELECT 1 FROM moves
    WHERE moves.sku = gaps.sku AND far_end = 'customer' AND sign = -1 AND state != 'cancelled'
      AND (planned_date BETWEEN began + 1 AND ended - 1 OR effective_date BETWEEN began + 1 AND ended - 1))

-- name: promotions when sale_promotion
-- One with no start or no end is a standing discount. One that names no product and no category is for all.
WITH RECURSIVE ours AS (SELECT * FROM (<products>) p WHERE sku IN (<skus>)),
kinds (product, category) AS (
    SELECT id, account_category FROM ours
    UNION
    SELECT ours.id, link.category FROM ours JOIN "product_template-product_category" link ON link.template = ours.template
    UNION
    SELECT kinds.product, category.parent FROM kinds JOIN product_category category ON category.id = kinds.category)
SELECT ours.sku, CAST(min(day) AS date) AS first_day, CAST(max(day) AS date) AS last_day
FROM sale_promotion promotion
JOIN (<company>) c ON c.id = promotion.company
JOIN ours ON COALESCE((SELECT bool_or(link.product = ours.id) FROM "sale_promotion-product_product" link
                       WHERE link.promotion = promotion.id), true)
         AND COALESCE((SELECT bool_or(kinds.product IS NOT NULL) FROM "sale_promotion-product_category" link
                       LEFT JOIN kinds ON kinds.category = link.category AND kinds.product = ours.id
                       WHERE link.promotion = promotion.id), true)
CROSS JOIN generate_series(CAST(greatest(promotion.start_date, :since) AS timestamp),
                           least(promotion.end_date, CAST(:today AS date) + 371), interval '1 day') day
WHERE promotion.active AND promotion.start_date IS NOT NULL AND promotion.end_date >= :since
GROUP BY ours.sku, date_trunc('week', day)

-- name: known_orders
-- Jointly's orders that Tryton holds, in any state.
SELECT DISTINCT order_key
FROM (SELECT product, warehouse, order_key FROM (<purchase_lines>) line
      UNION ALL
      SELECT product, warehouse, substring(description FROM '^Jointly order (\S+)') FROM (<requests>) r) orders
JOIN (<products>) p ON p.id = orders.product
JOIN (<places>) w ON w.location = orders.warehouse
WHERE w.warehouse = :warehouse AND p.sku IN (<skus>) AND order_key IS NOT NULL
