package org.jointly.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import org.jointly.internal.digest.Sha256;

/** The SHA-256 of a JSON value, in lower-case hexadecimal. */
final class JsonChecksum {
    private JsonChecksum() {}

    /**
     * The checksum of a JSON value, whatever its layout, key order and spelling of numbers. Stored bundles depend on
     * this encoding, which docs/formats.md gives.
     */
    static String of(JsonNode value) {
        MessageDigest digest = Sha256.newDigest();
        add(value, digest);
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void add(JsonNode value, MessageDigest digest) {
        if (value.isObject()) {
            add('o', value.size(), digest);
            value.propertyStream().sorted(Map.Entry.comparingByKey()).forEach(field -> {
                add(field.getKey(), digest);
                add(field.getValue(), digest);
            });
        } else if (value.isArray()) {
            add('a', value.size(), digest);
            value.forEach(element -> add(element, digest));
        } else if (value.isNumber()) {
            // Adding zero turns -0.0 into 0.0.
            add('n', Double.doubleToLongBits(value.doubleValue() + 0.0), digest);
        } else {
            add(value.asText(), digest);
        }
    }

    private static void add(String text, MessageDigest digest) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        add('s', utf8.length, digest);
        digest.update(utf8);
    }

    private static void add(char kind, long number, MessageDigest digest) {
        digest.update(ByteBuffer.allocate(9).put((byte) kind).putLong(number).array());
    }
}
