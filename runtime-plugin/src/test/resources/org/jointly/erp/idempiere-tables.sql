-- The columns of iDempiere's tables that the queries read, with generated rows. Client 11 is ours.
CREATE TABLE M_Warehouse (M_Warehouse_ID NUMERIC(10), AD_Client_ID NUMERIC(10), Value VARCHAR(40), Name VARCHAR(60),
    IsActive CHAR(1) DEFAULT 'Y');
CREATE TABLE M_Locator (M_Locator_ID NUMERIC(10), M_Warehouse_ID NUMERIC(10));
CREATE TABLE C_BPartner (C_BPartner_ID NUMERIC(10), Value VARCHAR(40), Name VARCHAR(60));
CREATE TABLE M_Product (M_Product_ID NUMERIC(10), AD_Client_ID NUMERIC(10) DEFAULT 11, Value VARCHAR(40),
    Name VARCHAR(60), Weight NUMERIC(12, 3), Volume NUMERIC(12, 3), IsActive CHAR(1) DEFAULT 'Y',
    IsPurchased CHAR(1) DEFAULT 'Y', IsStocked CHAR(1) DEFAULT 'Y', Discontinued CHAR(1));
CREATE TABLE M_Product_PO (M_Product_ID NUMERIC(10), C_BPartner_ID NUMERIC(10), IsCurrentVendor CHAR(1),
    PricePO NUMERIC(12, 3), Order_Pack NUMERIC(12, 3), Order_Min NUMERIC(12, 3), DeliveryTime_Promised NUMERIC(10),
    CostPerOrder NUMERIC(12, 3), IsActive CHAR(1) DEFAULT 'Y');
CREATE TABLE M_Replenish (M_Product_ID NUMERIC(10), M_Warehouse_ID NUMERIC(10), Level_Min NUMERIC(12, 3),
    Level_Max NUMERIC(12, 3), IsActive CHAR(1) DEFAULT 'Y');
CREATE TABLE M_StorageOnHand (M_Product_ID NUMERIC(10), M_Locator_ID NUMERIC(10), QtyOnHand NUMERIC(12, 3));
CREATE TABLE M_StorageReservation (M_Product_ID NUMERIC(10), M_Warehouse_ID NUMERIC(10), IsSOTrx CHAR(1),
    Qty NUMERIC(12, 3));
CREATE TABLE M_Requisition (M_Requisition_ID NUMERIC(10), M_Warehouse_ID NUMERIC(10), DocStatus CHAR(2),
    DateRequired TIMESTAMP);
CREATE TABLE M_RequisitionLine (M_Requisition_ID NUMERIC(10), M_Product_ID NUMERIC(10), Qty NUMERIC(12, 3),
    C_OrderLine_ID NUMERIC(10));
CREATE TABLE M_Transaction (M_Product_ID NUMERIC(10), M_Locator_ID NUMERIC(10), MovementType CHAR(2),
    MovementQty NUMERIC(12, 3), MovementDate TIMESTAMP);

INSERT INTO M_Warehouse (M_Warehouse_ID, AD_Client_ID, Value, Name)
VALUES (1, 11, 'MAIN', 'Main'), (2, 11, 'NORTH', 'North'), (3, 12, 'MAIN', 'Of another client');
INSERT INTO M_Locator VALUES (10, 1), (11, 1), (20, 2), (30, 3);
INSERT INTO C_BPartner VALUES (1, 'ACME', 'Acme'), (2, 'BOLT', 'Bolt');
INSERT INTO M_Product (M_Product_ID, Value, Name, Weight, Volume)
VALUES (1, '00123', 'Washer', 0.5, 0.25), (2, 'SHARED', 'Nut', NULL, NULL), (3, 'OVER', 'Screw', NULL, NULL);
INSERT INTO M_Product (M_Product_ID, Value, IsActive) VALUES (4, 'ARCHIVED', 'N');
INSERT INTO M_Product (M_Product_ID, AD_Client_ID, Value) VALUES (5, 12, '00123');
INSERT INTO M_Product_PO VALUES
    (1, 1, 'Y', 2.5, 6, 10, 8, 80, 'Y'),
    (2, 1, 'N', 1, 0, 0, 7, 999, 'Y'), (2, 2, 'Y', 3, 0, 0, 7, 0, 'Y'),
    (3, 1, 'Y', 4, 0, 0, 7, 50, 'Y'), (4, 1, 'Y', 4, 0, 0, 7, 0, 'Y'), (5, 1, 'Y', 9, 0, 0, 7, 0, 'Y');
INSERT INTO M_Replenish VALUES (1, 1, 15, 60, 'Y'), (3, 1, 0, 0, 'Y'), (4, 1, 1, 2, 'Y');
INSERT INTO M_StorageOnHand VALUES (1, 10, 20), (1, 11, 5), (2, 10, 8), (2, 20, 5), (3, 10, 4), (5, 30, 1000);
INSERT INTO M_StorageReservation VALUES (1, 1, 'Y', 3), (1, 1, 'N', 12), (3, 1, 'Y', 10), (3, 1, 'N', -20);
INSERT INTO M_Requisition VALUES
    (1, 1, 'DR', '2026-03-09 00:00:00'), (2, 1, 'CO', '2026-03-02 00:00:00'), (3, 1, 'VO', '2026-03-02 00:00:00');
INSERT INTO M_RequisitionLine VALUES (1, 1, 6, NULL), (2, 1, 12, 77), (3, 1, 600, NULL);
INSERT INTO M_Transaction VALUES
    (1, 10, 'M-', -10, '2026-02-10 00:00:00'), (1, 11, 'M+', 10, '2026-02-10 00:00:00'),
    (1, 11, 'C-', -10, '2026-02-10 00:00:00'),
    (1, 10, 'C-', -99, '2024-02-10 00:00:00'),
    (3, 10, 'V-', -7, '2026-02-11 00:00:00'), (3, 10, 'I-', -3, '2026-02-11 00:00:00'),
    (3, 10, 'C-', -5, '2026-02-12 00:00:00'), (3, 10, 'C-', 5, '2026-02-12 00:00:00'),
    (2, 10, 'C-', -2, '2026-02-10 00:00:00'), (2, 20, 'C-', -1, '2026-02-10 00:00:00'),
    (5, 30, 'C-', -500, '2026-02-10 00:00:00');
