package org.jointly.bsde;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jointly.problem.InputException;

/** A file that holds the latest {@link LearningState} of one run. It is replaced whole, so a crash leaves the one before. */
final class Checkpoint {
    private static final byte[] MAGIC = "Jointly checkpoint 1\n".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER_BYTES = MAGIC.length + 2 * Long.BYTES;
    private static final int MAX_BYTES = 1 << 30;

    private final Path file;
    private final long run;

    /** The file for the run that {@code description} identifies: its problem, settings and seed. */
    Checkpoint(Path file, String description) {
        this.file = file;
        byte[] text = description.getBytes(StandardCharsets.UTF_8);
        this.run = checksum(text, 0);
    }

    Optional<LearningState> read() {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        byte[] bytes;
        try {
            bytes = Files.size(file) > MAX_BYTES ? new byte[0] : Files.readAllBytes(file);
        } catch (IOException e) {
            throw refusal("cannot be read (" + e.getMessage() + ")");
        }
        if (bytes.length < HEADER_BYTES || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw refusal("is not a checkpoint of this release");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).position(MAGIC.length);
        if (in.getLong() != checksum(bytes, in.position())) {
            throw refusal("is damaged");
        }
        if (in.getLong() != run) {
            throw refusal("belongs to a run with another problem, seed or settings");
        }
        return Optional.of(new LearningState(
                in.getInt(), in.getInt(), in.getDouble(), floats(in), floats(in), floats(in), doubles(in), curve(in)));
    }

    void write(LearningState snapshot) {
        int floats = 3 * snapshot.parameters().length;
        int doubles = 1 + snapshot.positions().length + 4 * snapshot.curve().size();
        ByteBuffer out =
                ByteBuffer.allocate(HEADER_BYTES + 7 * Integer.BYTES + Float.BYTES * floats + Double.BYTES * doubles);
        out.put(MAGIC).putLong(0).putLong(run);
        out.putInt(snapshot.restarts()).putInt(snapshot.step()).putDouble(snapshot.firstSquaredSlack());
        for (float[] vector : List.of(snapshot.parameters(), snapshot.adamMean(), snapshot.adamSquare())) {
            out.putInt(vector.length);
            for (float number : vector) {
                out.putFloat(number);
            }
        }
        out.putInt(snapshot.positions().length);
        Arrays.stream(snapshot.positions()).forEach(out::putDouble);
        out.putInt(snapshot.curve().size());
        for (TrainingCurvePoint sample : snapshot.curve()) {
            out.putLong(sample.step()).putDouble(sample.loss());
            out.putDouble(sample.violations()).putDouble(sample.squaredSlack());
        }
        out.putLong(MAGIC.length, checksum(out.array(), MAGIC.length + Long.BYTES));
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        try {
            Files.write(
                    partial,
                    out.array(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new InputException("Cannot write the checkpoint " + file + ". Check its folder and the disk.", e);
        }
    }

    private static float[] floats(ByteBuffer in) {
        float[] vector = new float[in.getInt()];
        for (int at = 0; at < vector.length; at++) {
            vector[at] = in.getFloat();
        }
        return vector;
    }

    private static double[] doubles(ByteBuffer in) {
        double[] vector = new double[in.getInt()];
        Arrays.setAll(vector, at -> in.getDouble());
        return vector;
    }

    private static List<TrainingCurvePoint> curve(ByteBuffer in) {
        List<TrainingCurvePoint> curve = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            curve.add(new TrainingCurvePoint((int) in.getLong(), in.getDouble(), in.getDouble(), in.getDouble()));
        }
        return curve;
    }

    private static long checksum(byte[] bytes, int from) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, bytes.length - from);
        return crc.getValue();
    }

    private InputException refusal(String reason) {
        return new InputException("The checkpoint " + file + " " + reason + ". Name another file to start afresh.");
    }
}
