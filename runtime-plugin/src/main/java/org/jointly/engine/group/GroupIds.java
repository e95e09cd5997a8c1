package org.jointly.engine.group;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jointly.engine.site.Json;
import org.jointly.problem.InputException;

/** A group's id, which is one segment of a URL. Public API. */
public final class GroupIds {
    private static final int LONGEST = 200;
    private static final Pattern VALID = Pattern.compile("(?![ .]*$)(?! )[^/\\\\\\p{Cc}]{1," + LONGEST + "}(?<! )");
    private static final Pattern PLAIN_CODE = Pattern.compile("[A-Za-z0-9_]{1,40}");

    private GroupIds() {}

    /** The id of the ERP's group for a warehouse and a supplier. Different pairs get different ids. */
    public static String of(String warehouse, String supplier) {
        if (PLAIN_CODE.matcher(warehouse).matches()
                && PLAIN_CODE.matcher(supplier).matches()) {
            return warehouse + "-" + supplier;
        }
        String both = warehouse.length() + ":" + warehouse + supplier;
        String mark = Json.checksum(both.getBytes(StandardCharsets.UTF_8)).substring(0, 10);
        return plain(warehouse) + "-" + plain(supplier) + "-" + mark;
    }

    static boolean isValid(String id) {
        return id.length() <= LONGEST && VALID.matcher(id).matches();
    }

    /** Returns the id, or refuses it. */
    public static String require(String id) {
        if (!isValid(id)) {
            throw new InputException("\"" + id.substring(0, Math.min(id.length(), LONGEST))
                    + "\" cannot be a group's id. Give 1 to " + LONGEST
                    + " characters, with no slash and no space at either end.");
        }
        return id;
    }

    private static String plain(String code) {
        String plain = code.replaceAll("[^A-Za-z0-9_]+", "_");
        return plain.substring(0, Math.min(plain.length(), 40));
    }
}
