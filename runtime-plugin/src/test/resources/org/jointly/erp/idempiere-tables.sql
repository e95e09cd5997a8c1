-- The columns of iDempiere's tables that the queries read, with generated rows. Client 11 is ours.
CREATE TABLE M_Warehouse (M_Warehouse_ID NUMERIC(10), AD_Client_ID NUMERIC(10), Value VARCHAR(40), Name VARCHAR(60),
    IsActive CHAR(1) DEFAULT 'Y', IsInTransit CHAR(1));
CREATE TABLE M_Locator (M_Locator_ID NUMERIC(10), M_Warehouse_ID NUMERIC(10));
CREATE TABLE C_BPartner (C_BPartner_ID NUMERIC(10), Value VARCHAR(40), Name VARCHAR(60), PO_PriceList_ID NUMERIC(10));
CREATE TABLE M_Product (M_Product_ID NUMERIC(10), AD_Client_ID NUMERIC(10) DEFAULT 11, Value VARCHAR(40),
    Name VARCHAR(60), Weight NUMERIC(12, 3), Volume NUMERIC(12, 3), IsActive CHAR(1) DEFAULT 'Y',
    IsPurchased CHAR(1) DEFAULT 'Y', IsStocked CHAR(1) DEFAULT 'Y', Discontinued CHAR(1), C_UOM_ID NUMERIC(10) DEFAULT 1);
CREATE TABLE M_Product_PO (M_Product_ID NUMERIC(10), C_BPartner_ID NUMERIC(10), IsCurrentVendor CHAR(1),
    PricePO NUMERIC(12, 3), Order_Pack NUMERIC(12, 3), Order_Min NUMERIC(12, 3), DeliveryTime_Promised NUMERIC(10),
    CostPerOrder NUMERIC(12, 3), IsActive CHAR(1) DEFAULT 'Y', PriceLastPO NUMERIC(12, 3), PriceList NUMERIC(12, 3),
    Discontinued CHAR(1), C_Currency_ID NUMERIC(10));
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
CREATE TABLE C_UOM (C_UOM_ID INT, Name VARCHAR(60));
CREATE TABLE C_Currency (C_Currency_ID INT, ISO_Code CHAR(3));
CREATE TABLE AD_ClientInfo (AD_Client_ID INT, C_AcctSchema1_ID INT);
CREATE TABLE C_AcctSchema (C_AcctSchema_ID INT, C_Currency_ID INT);
CREATE TABLE C_ConversionType (C_ConversionType_ID INT, IsDefault CHAR(1));
CREATE TABLE C_Conversion_Rate (AD_Client_ID INT, C_Currency_ID INT, C_Currency_ID_To INT, C_ConversionType_ID INT,
    ValidFrom TIMESTAMP, ValidTo TIMESTAMP, MultiplyRate NUMERIC(12, 6), IsActive CHAR(1));
CREATE TABLE M_PriceList (M_PriceList_ID INT, C_Currency_ID INT);
CREATE TABLE M_PriceList_Version (M_PriceList_Version_ID INT, M_PriceList_ID INT, ValidFrom TIMESTAMP, IsActive CHAR(1));
CREATE TABLE M_ProductPriceVendorBreak (M_PriceList_Version_ID INT, M_Product_ID INT, C_BPartner_ID INT,
    BreakValue NUMERIC(12, 3), PriceStd NUMERIC(12, 3), IsActive CHAR(1));
CREATE TABLE C_Order (C_Order_ID INT, DocumentNo VARCHAR(30), IsSOTrx CHAR(1), DocStatus CHAR(2), C_BPartner_ID INT,
    DateOrdered TIMESTAMP, DatePromised TIMESTAMP);
CREATE TABLE C_OrderLine (C_OrderLine_ID INT, C_Order_ID INT, M_Product_ID INT, M_Warehouse_ID INT,
    QtyOrdered NUMERIC(12, 3), QtyDelivered NUMERIC(12, 3), QtyReserved NUMERIC(12, 3), DatePromised TIMESTAMP);
CREATE TABLE M_InOut (M_InOut_ID INT, MovementType CHAR(2), DocStatus CHAR(2), MovementDate TIMESTAMP);
CREATE TABLE M_InOutLine (M_InOut_ID INT, C_OrderLine_ID INT, MovementQty NUMERIC(12, 3));
CREATE TABLE M_Promotion (M_Promotion_ID INT, IsActive CHAR(1));
CREATE TABLE M_PromotionPreCondition (M_Promotion_ID INT, StartDate TIMESTAMP, EndDate TIMESTAMP, C_BPartner_ID INT,
    M_Warehouse_ID INT, IsActive CHAR(1));
CREATE TABLE M_PromotionLine (M_Promotion_ID INT, M_PromotionGroup_ID INT, IsActive CHAR(1));
CREATE TABLE M_PromotionGroupLine (M_PromotionGroup_ID INT, M_Product_ID INT, IsActive CHAR(1));

INSERT INTO M_Warehouse (M_Warehouse_ID, AD_Client_ID, Value, Name)
VALUES (1, 11, 'MAIN', 'Main'), (2, 11, 'NORTH', 'North'), (3, 12, 'MAIN', 'Of another client');
INSERT INTO M_Locator VALUES (10, 1), (11, 1), (20, 2), (30, 3);
INSERT INTO C_BPartner VALUES (1, 'ACME', 'Acme', 1), (2, 'BOLT', 'Bolt', NULL);
INSERT INTO M_Product (M_Product_ID, Value, Name, Weight, Volume)
VALUES (1, '00123', 'Washer', 0.5, 0.25), (2, 'SHARED', 'Nut', NULL, NULL), (3, 'OVER', 'Screw', NULL, NULL);
INSERT INTO M_Product (M_Product_ID, Value, IsActive) VALUES (4, 'ARCHIVED', 'N');
INSERT INTO M_Product (M_Product_ID, AD_Client_ID, Value) VALUES (5, 12, '00123');
INSERT INTO M_Product_PO (M_Product_ID, C_BPartner_ID, IsCurrentVendor, PricePO, Order_Pack, Order_Min,
    DeliveryTime_Promised, CostPerOrder, IsActive) VALUES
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
    (1, 11, 'C-', -12, '2026-02-10 00:00:00'), (1, 11, 'C+', 2, '2026-02-10 00:00:00'),
    (1, 10, 'C-', -99, '2024-02-10 00:00:00'),
    (3, 10, 'V-', -7, '2026-02-11 00:00:00'), (3, 10, 'I-', -3, '2026-02-11 00:00:00'),
    (3, 10, 'C-', -5, '2026-02-12 00:00:00'), (3, 10, 'C-', 5, '2026-02-12 00:00:00'),
    (2, 10, 'C-', -2, '2026-02-10 00:00:00'), (2, 20, 'C-', -1, '2026-02-10 00:00:00'),
    (5, 30, 'C-', -500, '2026-02-10 00:00:00');

-- Goods on the road are in a warehouse of their own, for which nothing is bought.
INSERT INTO M_Warehouse VALUES (4, 11, 'ROAD', 'In transit', 'Y', 'Y');
INSERT INTO M_Locator VALUES (40, 4);
INSERT INTO M_Transaction VALUES (1, 40, 'M+', 1, '2026-02-10 00:00:00');
-- The vendor has discontinued this one.
INSERT INTO M_Product (M_Product_ID, Value) VALUES (6, 'ENDED');
INSERT INTO M_Product_PO (M_Product_ID, C_BPartner_ID, IsCurrentVendor, PricePO, Discontinued) VALUES (6, 1, 'Y', 1, 'Y');
INSERT INTO M_Replenish VALUES (6, 1, 1, 2, 'Y');
-- The screw has only a last price, and the nut only a list price in euros.
UPDATE M_Product_PO SET PricePO = 0, PriceLastPO = 4, PriceList = 5 WHERE M_Product_ID = 3;
UPDATE M_Product_PO SET PricePO = NULL, PriceLastPO = 0, PriceList = 3, C_Currency_ID = 102 WHERE C_BPartner_ID = 2;

INSERT INTO C_UOM VALUES (1, 'each');
INSERT INTO C_Currency VALUES (100, 'USD'), (102, 'EUR');
INSERT INTO AD_ClientInfo VALUES (11, 1), (12, 2);
INSERT INTO C_AcctSchema VALUES (1, 100), (2, 100);
INSERT INTO C_ConversionType VALUES (1, 'Y'), (2, 'N');
INSERT INTO C_Conversion_Rate VALUES (11, 102, 100, 1, '2026-01-01 00:00:00', '2026-12-31 00:00:00', 1.25, 'Y'),
    (0, 102, 100, 1, '2026-02-01 00:00:00', NULL, 2, 'Y'), (11, 102, 100, 2, '2026-02-01 00:00:00', NULL, 3, 'Y'),
    (12, 102, 100, 1, '2026-02-01 00:00:00', NULL, 4, 'Y'), (11, 102, 100, 1, '2027-01-01 00:00:00', NULL, 5, 'Y');
INSERT INTO M_PriceList VALUES (1, 100);
INSERT INTO M_PriceList_Version VALUES (1, 1, '2025-01-01 00:00:00', 'Y'), (2, 1, '2026-01-01 00:00:00', 'Y'),
    (3, 1, '2027-01-01 00:00:00', 'Y');
INSERT INTO M_ProductPriceVendorBreak VALUES (1, 1, 1, 100, 1, 'Y'), (2, 1, 1, 500, 2, 'Y'), (2, 1, 2, 200, 1, 'Y'),
    (3, 1, 1, 300, 1, 'Y');
-- Of the 12 washers that storage shows as ordered, 8 are on P1. A requisition has become the draft P2.
INSERT INTO C_Order VALUES (1, 'P1', 'N', 'CO', 1, '2026-02-02 00:00:00', '2026-03-09 00:00:00'),
    (2, 'P2', 'N', 'DR', 2, '2026-03-01 00:00:00', '2026-03-20 00:00:00'),
    (3, 'S1', 'Y', 'DR', 2, '2026-03-01 00:00:00', '2026-03-20 00:00:00');
INSERT INTO C_OrderLine VALUES (77, 1, 1, 1, 20, 12, 8, NULL), (78, 2, 2, 2, 40, 0, 0, '2026-03-16 00:00:00'),
    (79, 3, 2, 2, 900, 0, 0, NULL);
INSERT INTO M_Requisition VALUES (4, 2, 'CO', '2026-03-16 00:00:00');
INSERT INTO M_RequisitionLine VALUES (4, 2, 40, 78);
INSERT INTO M_InOut VALUES (1, 'V+', 'CO', '2026-02-12 00:00:00'), (2, 'V+', 'RE', '2026-02-05 00:00:00');
INSERT INTO M_InOutLine VALUES (1, 77, 12), (2, 77, 12);
INSERT INTO M_Promotion VALUES (1, 'Y');
INSERT INTO M_PromotionLine VALUES (1, 1, 'Y');
INSERT INTO M_PromotionGroupLine VALUES (1, 1, 'Y');
INSERT INTO M_PromotionPreCondition VALUES (1, '2026-03-09 00:00:00', '2026-03-15 00:00:00', NULL, NULL, 'Y'),
    (1, '2026-04-06 00:00:00', '2026-04-12 00:00:00', NULL, 2, 'Y'), (1, '2026-05-04 00:00:00', NULL, NULL, NULL, 'Y');
