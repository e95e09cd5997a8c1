-- name: groups
SELECT DISTINCT 'MAIN' AS warehouse, vendor AS supplier FROM article;

-- name: order_terms
SELECT MIN(order_cost) AS order_cost FROM article WHERE vendor = :supplier;

-- name: items
SELECT sku, price AS unit_cost, 7 AS lead_time_days FROM article WHERE vendor = :supplier ORDER BY sku;

-- name: stock
SELECT sku, stock AS on_hand FROM article WHERE sku IN (<skus>);

-- name: demand
SELECT sku, moment AS sold_at, quantity FROM sold WHERE moment >= :since;
