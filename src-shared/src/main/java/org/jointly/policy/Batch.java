package org.jointly.policy;

import java.util.Arrays;
import java.util.Objects;

/**
 * Many states and their decisions, in flat arrays that callers and policies use in place. Item {@code i} of row
 * {@code r} is at {@code r * items() + i}. One thread uses a batch at a time.
 */
public final class Batch {
    private final int items;
    private final double[] position;
    private final int[] weeksSinceOrder;
    private final boolean[] due;
    private final boolean[] ordered;
    private final double[] quantity;
    private int rows;

    /** A full batch, with no stock and no order yet. */
    public Batch(int items, int capacity) {
        this.items = items;
        position = new double[items * capacity];
        quantity = new double[items * capacity];
        weeksSinceOrder = new int[capacity];
        due = new boolean[capacity];
        ordered = new boolean[capacity];
        rows = capacity;
        Arrays.fill(weeksSinceOrder, Stock.NO_ORDER_YET);
    }

    public static Batch of(Stock stock) {
        Batch batch = new Batch(stock.position().size(), 1);
        System.arraycopy(stock.toArray(), 0, batch.position, 0, batch.items);
        batch.weeksSinceOrder[0] = stock.weeksSinceOrder();
        return batch;
    }

    public int items() {
        return items;
    }

    /** The rows in use, from the first. */
    public int rows() {
        return rows;
    }

    public void setRows(int rows) {
        this.rows = Objects.checkIndex(rows, due.length + 1);
    }

    /** Input: inventory positions. */
    public double[] position() {
        return position;
    }

    /** Input: each row's {@link Stock#weeksSinceOrder}. */
    public int[] weeksSinceOrder() {
        return weeksSinceOrder;
    }

    /** Output: whether the policy's test called for an order, even one that turned out empty. */
    public boolean[] due() {
        return due;
    }

    /** Output: whether any quantity of the row is above 0. */
    public boolean[] ordered() {
        return ordered;
    }

    /** Output: stock units to order. All 0 in a row that is not {@link #ordered}. */
    public double[] quantity() {
        return quantity;
    }

    /** Moves a row's clock on to the next review. */
    public void tick(int row) {
        weeksSinceOrder[row] = due[row] ? 1 : Math.min(Stock.NO_ORDER_YET, weeksSinceOrder[row] + 1);
    }
}
