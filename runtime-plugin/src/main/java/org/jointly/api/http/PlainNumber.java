package org.jointly.api.http;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;

/** Writes twelve units as {@code 12}, which a client may read as an integer, and what is not a number as null. */
final class PlainNumber extends JsonSerializer<Double> {
    private static final double LARGEST_EXACT = 1e15;

    @Override
    public void serialize(Double value, JsonGenerator out, SerializerProvider provider) throws IOException {
        if (!Double.isFinite(value)) {
            out.writeNull();
        } else if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT) {
            out.writeNumber(value.longValue());
        } else {
            out.writeNumber(value);
        }
    }
}
