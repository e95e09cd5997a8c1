package org.jointly.history.internal;

import java.util.function.Consumer;
import org.jointly.problem.InputException;

/** What is wrong with one item's row. The supplier and warehouse are empty where the row does not tell. */
public record RowFault(String sku, String supplier, String warehouse, InputException cause) {
    /** For readers that take all of a file or none. */
    public static final Consumer<RowFault> REFUSE = fault -> {
        throw fault.cause();
    };
}
