package org.jointly.erp;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.engine.port.OrderSink;
import org.jointly.engine.port.PurchaseOrder;

/**
 * Leaves each order in a folder as one file, whole and once.
 *
 * <p>The file is written in a hidden subfolder, marked there as written, and then moved into sight. A second attempt
 * that finds the mark only finishes the move, so an order that the ERP has already taken away does not come back.
 */
public final class OrderFolder implements OrderSink {
    private static final String MARKS = ".jointly";

    private final Path folder;
    private final OrderFile format;

    public OrderFolder(Path folder, OrderFile format) {
        this.folder = folder;
        this.format = format;
    }

    /** Returns the file's name. */
    @Override
    public String deliver(PurchaseOrder order) {
        String name = format.fileName("order-" + order.key());
        // Never made here: a share that is not mounted must fail, not fill the local disk.
        if (!Files.isDirectory(folder)) {
            throw new ErpUnavailableException("The orders folder " + folder + " is missing. Make or mount it.", null);
        }
        try {
            Path marks = Files.createDirectories(folder.resolve(MARKS));
            String stem = order.key().replaceAll("[^A-Za-z0-9_-]", "-");
            Path draft = marks.resolve(stem + ".part");
            Path mark = marks.resolve(stem + ".written");
            if (!Files.exists(mark)) {
                Files.write(draft, format.write(List.of(order), ""), CREATE, TRUNCATE_EXISTING, WRITE, SYNC);
                Files.write(mark, new byte[0], CREATE, WRITE, SYNC);
            }
            if (Files.exists(draft)) {
                Files.move(draft, folder.resolve(name), ATOMIC_MOVE);
            }
            return name;
        } catch (IOException e) {
            throw new ErpUnavailableException(
                    "The order cannot be written to " + folder + " (" + e + "). Check its permissions and free space.",
                    e);
        }
    }
}
