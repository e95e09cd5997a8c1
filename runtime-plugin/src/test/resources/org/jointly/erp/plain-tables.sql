-- A generated ERP of two tables, for plain-queries.sql.
CREATE TABLE article (sku VARCHAR(40), vendor VARCHAR(40), price VARCHAR(20), stock INT, order_cost INT);
CREATE TABLE sold (sku VARCHAR(40), moment TIMESTAMP WITH TIME ZONE, quantity INT);
INSERT INTO article VALUES ('A-1', 'A', '2.5', 4, 50), ('B-1', 'B', '3', 5, 50), ('B-2', 'B', '4', 6, 50),
    ('C-1', 'C', '5', 7, 50);
INSERT INTO sold VALUES ('A-1', '2026-02-10 12:00:00+00', 3), ('B-1', '2026-02-10 12:00:00+00', 3),
    ('C-1', '2026-02-10 12:00:00+00', 3);
