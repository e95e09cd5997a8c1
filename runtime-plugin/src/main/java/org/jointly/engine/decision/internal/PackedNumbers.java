package org.jointly.engine.decision.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Stores rows of short decimals, such as a forecast's weeks, with no loss: as the number of decimal places, and then each
 * step from one value to the next as a whole number of variable length. Any other row stays a JSON array.
 */
public final class PackedNumbers {
    private static final double[] SCALES = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    private static final double LARGEST = 1e15;

    private PackedNumbers() {}

    public static SimpleModule module() {
        return new SimpleModule()
                .addSerializer(double[].class, new JsonSerializer<>() {
                    @Override
                    public void serialize(double[] values, JsonGenerator out, SerializerProvider unused)
                            throws IOException {
                        write(values, out);
                    }
                })
                .addDeserializer(double[].class, new JsonDeserializer<>() {
                    @Override
                    public double[] deserialize(JsonParser in, DeserializationContext unused) throws IOException {
                        return in.isExpectedStartArrayToken()
                                ? Arrays.stream(in.readValueAs(Double[].class))
                                        .mapToDouble(Double::doubleValue)
                                        .toArray()
                                : unpack(ByteBuffer.wrap(in.getBinaryValue()));
                    }
                });
    }

    private static void write(double[] values, JsonGenerator out) throws IOException {
        for (int places = 0; places < SCALES.length; places++) {
            double scale = SCALES[places];
            if (Arrays.stream(values)
                    .allMatch(value -> Math.abs(value * scale) < LARGEST
                            && Double.compare((double) Math.round(value * scale) / scale, value) == 0)) {
                out.writeBinary(pack(values, places));
                return;
            }
        }
        out.writeArray(values, 0, values.length);
    }

    private static byte[] pack(double[] values, int places) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(places);
        long before = 0;
        for (double value : values) {
            long step = Math.round(value * SCALES[places]) - before;
            before += step;
            long rest = (step << 1) ^ (step >> 63);
            for (; rest > 0x7F; rest >>= 7) {
                bytes.write((int) (rest & 0x7F) | 0x80);
            }
            bytes.write((int) rest);
        }
        return bytes.toByteArray();
    }

    private static double[] unpack(ByteBuffer bytes) {
        double scale = SCALES[bytes.get()];
        DoubleStream.Builder values = DoubleStream.builder();
        long value = 0;
        while (bytes.hasRemaining()) {
            long step = 0;
            byte next = -1;
            for (int shift = 0; next < 0; shift += 7) {
                next = bytes.get();
                step |= (next & 0x7FL) << shift;
            }
            value += (step >> 1) ^ -(step & 1);
            values.add((double) value / scale);
        }
        return values.build().toArray();
    }
}
