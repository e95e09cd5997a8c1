package org.jointly.bundle;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jointly.problem.InputException;

/** The zip around a bundle's files. It is read in memory, within limits, and nothing is unpacked to a disk. */
final class BundleZip {
    static final int MAX_MANIFEST_BYTES = 32 << 20;

    private static final int MAX_ENTRIES = 16;
    private static final int END_RECORD = 0x06054b50;
    private static final int END_RECORD_BYTES = 22;
    private static final int MAX_COMMENT_BYTES = 0xFFFF;

    /** A fixed time, so that equal content gives equal bytes. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private BundleZip() {}

    static byte[] write(Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(ENTRY_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** @param command the one that writes such a bundle, for messages */
    static <T> T readFile(Path file, String command, Function<byte[], T> reader) {
        try (InputStream in = Files.newInputStream(file)) {
            return reader.apply(in.readNBytes(Bundle.MAX_BYTES + 1));
        } catch (InputException e) {
            throw e.at(file.toString());
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such file. " + remedy(command), e);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read. Give a file that you have the right to read.", e);
        }
    }

    /** Every file in the zip. Unknown ones are kept too, so that a newer format can be refused by its name. */
    static Map<String, byte[]> read(byte[] bytes, String command) {
        if (bytes.length > Bundle.MAX_BYTES) {
            throw tooLarge();
        }
        if (bytes.length < 2 || bytes[0] != 'P' || bytes[1] != 'K') {
            throw new InputException("This is not a model bundle. " + remedy(command));
        }
        if (!hasEndRecord(bytes)) {
            throw Bundle.damaged("the zip is cut short");
        }
        try {
            return unpack(bytes, measure(bytes));
        } catch (IOException | IllegalArgumentException e) {
            throw Bundle.damaged("the zip cannot be unpacked");
        }
    }

    static String remedy(String command) {
        return "Give the zip that \"jointly " + command + "\" wrote.";
    }

    /** Each file's true size. Nothing is kept, so a zip that is over a limit takes no memory. */
    private static Map<String, Integer> measure(byte[] bytes) throws IOException {
        Map<String, Integer> sizes = new HashMap<>();
        int room = Bundle.MAX_BYTES;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                boolean manifest = entry.getName().equals(Bundle.MANIFEST);
                int limit = manifest ? Math.min(room, MAX_MANIFEST_BYTES) : room;
                int size = (int) zip.skip(limit + 1L);
                if (size > limit) {
                    throw tooLarge();
                }
                room -= size;
                if (sizes.put(entry.getName(), size) != null || sizes.size() > MAX_ENTRIES) {
                    throw Bundle.damaged("the zip holds too many files, or one of them twice");
                }
            }
        }
        return sizes;
    }

    private static Map<String, byte[]> unpack(byte[] bytes, Map<String, Integer> sizes) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = new byte[requireNonNull(sizes.get(entry.getName()))];
                new DataInputStream(zip).readFully(content);
                files.put(entry.getName(), content);
            }
        }
        return files;
    }

    static InputException tooLarge() {
        return new InputException("The bundle is too large: the limit is " + (Bundle.MAX_BYTES >> 20)
                + " MB, packed or unpacked, and " + (MAX_MANIFEST_BYTES >> 20)
                + " MB for its manifest. Train a smaller network, or split the group.");
    }

    /** ZipInputStream stops before the zip's directory, so it alone would not notice a missing end. */
    private static boolean hasEndRecord(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int last = bytes.length - END_RECORD_BYTES;
        for (int at = last; at >= Math.max(0, last - MAX_COMMENT_BYTES); at--) {
            if (buffer.getInt(at) == END_RECORD && buffer.getChar(at + END_RECORD_BYTES - 2) == last - at) {
                return true;
            }
        }
        return false;
    }
}
