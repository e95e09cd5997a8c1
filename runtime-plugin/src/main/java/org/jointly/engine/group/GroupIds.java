package org.jointly.engine.group;

import java.util.regex.Pattern;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.internal.digest.Sha256;
import org.jointly.problem.InputException;

/** A group's id, which is one segment of a URL. Public API. */
public final class GroupIds {
    private static final Pattern PLAIN_CODE = Pattern.compile("[A-Za-z0-9_]{1,40}");

    private GroupIds() {}

    /** The id of the ERP's group for a warehouse and a supplier. Different pairs get different ids. */
    public static String of(String warehouse, String supplier) {
        if (PLAIN_CODE.matcher(warehouse).matches()
                && PLAIN_CODE.matcher(supplier).matches()) {
            return warehouse + "-" + supplier;
        }
        String both = warehouse.length() + ":" + warehouse + supplier;
        String mark = Sha256.hex(both).substring(0, 10);
        return plain(warehouse) + "-" + plain(supplier) + "-" + mark;
    }

    /** Returns the id, or refuses it. */
    public static String require(String id) {
        if (!GroupTable.isValidId(id)) {
            throw new InputException("\"" + id.substring(0, Math.min(id.length(), GroupTable.LONGEST_ID))
                    + "\" cannot be a group's id. Give 1 to " + GroupTable.LONGEST_ID
                    + " characters, with no slash and no space at either end.");
        }
        return id;
    }

    private static String plain(String code) {
        String plain = code.replaceAll("[^A-Za-z0-9_]+", "_");
        return plain.substring(0, Math.min(plain.length(), 40));
    }
}
