package org.jointly.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.fileupload.FileUploadBase.FileUploadIOException;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.ParameterParser;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** A multipart form, of the API or the console. Its files go straight to the disk, and are deleted when it is closed. */
public final class MultipartForm implements AutoCloseable {
    private static final Pattern DISPOSITION = Pattern.compile("(?im)^Content-Disposition:(.*)$");
    private static final int LONGEST_TEXT = 4096;
    private static final int LONGEST_HEADERS = 2048;
    private static final int MOST_PARTS = 200;

    /**
     * A file of the form.
     *
     * @param name what the sender called it
     */
    public record ReceivedFile(String name, Path path) {}

    /** The parts that a route of the API takes. Only those in {@code repeatable} may come more than once. */
    public record PartNames(Set<String> files, Set<String> texts, Set<String> repeatable) {}

    private final Map<String, List<String>> texts = new HashMap<>();
    private final Map<String, List<ReceivedFile>> files = new HashMap<>();
    private final List<Path> kept = new ArrayList<>();

    /** Reads a form that may have these parts alone. */
    public void read(InputStream body, String contentType, PartNames expected) throws IOException {
        readParts(body, contentType, expected);
    }

    /** Reads a browser's form, in which a part is a file if it has a file name. An empty file field is left out. */
    public void readFromBrowser(InputStream body, String contentType) throws IOException {
        readParts(body, contentType, null);
    }

    /** By the name of their part, in the order sent. */
    public Map<String, List<String>> texts() {
        return Collections.unmodifiableMap(texts);
    }

    /** By the name of their part, in the order sent. */
    public Map<String, List<ReceivedFile>> files() {
        return Collections.unmodifiableMap(files);
    }

    @Override
    public void close() throws IOException {
        for (Path file : kept) {
            Files.deleteIfExists(file);
        }
    }

    private void readParts(InputStream body, String contentType, @Nullable PartNames expected) throws IOException {
        String boundary = parameters(contentType).get("boundary");
        if (boundary == null || boundary.length() > 200) {
            throw new InputException("The Content-Type names no boundary. Let your HTTP client set that header.");
        }
        MultipartStream parts = new MultipartStream(body, boundary.getBytes(UTF_8), 65_536, null);
        parts.setHeaderEncoding(UTF_8.name());
        parts.setPartHeaderSizeMax(LONGEST_HEADERS);
        try {
            int count = 0;
            for (boolean more = parts.skipPreamble(); more; more = parts.readBoundary()) {
                if (++count > MOST_PARTS) {
                    throw new InputException("The form has over " + MOST_PARTS + " parts. Send fewer files at a time.");
                }
                readPart(parts, expected);
            }
        } catch (MultipartStream.MalformedStreamException | FileUploadIOException e) {
            throw new InputException("The form is cut short or malformed. Send it again as multipart/form-data.", e);
        }
    }

    private void readPart(MultipartStream parts, @Nullable PartNames expected) throws IOException {
        Matcher header = DISPOSITION.matcher(parts.readHeaders());
        Map<String, String> disposition = parameters(header.find() ? header.group(1) : "");
        String part = requireNonNullElse(disposition.get("name"), "");
        String fileName = disposition.get("filename");
        if (expected != null) {
            requireExpected(part, expected);
        }
        if (expected == null ? fileName != null : expected.files().contains(part)) {
            Path file = Files.createTempFile("jointly-upload", null);
            kept.add(file);
            try (OutputStream out = Files.newOutputStream(file)) {
                parts.readBodyData(out);
            }
            files.computeIfAbsent(part, name -> new ArrayList<>())
                    .add(new ReceivedFile(requireNonNullElse(fileName, part), file));
        } else if (expected == null && disposition.containsKey("filename")) {
            parts.discardBodyData();
        } else {
            texts.computeIfAbsent(part, name -> new ArrayList<>()).add(readText(parts, part));
        }
    }

    private void requireExpected(String part, PartNames expected) {
        Set<String> known = new TreeSet<>(expected.files());
        known.addAll(expected.texts());
        if (!known.contains(part)) {
            throw new InputException(
                    "'" + part + "' is not a part of this form. Use " + String.join(", ", known) + ".");
        }
        if ((files.containsKey(part) || texts.containsKey(part))
                && !expected.repeatable().contains(part)) {
            throw new InputException("The form has " + part + " twice. Send it once.");
        }
    }

    private static String readText(MultipartStream parts, String part) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                if (size() + length > LONGEST_TEXT) {
                    throw new InputException(part + " is over " + LONGEST_TEXT + " bytes. Give a short text.");
                }
                super.write(bytes, offset, length);
            }
        };
        parts.readBodyData(text);
        return text.toString(UTF_8).replace("\0", "");
    }

    /** An empty value, as in {@code filename=""}, is null. */
    private static Map<String, String> parameters(String header) {
        ParameterParser parser = new ParameterParser();
        parser.setLowerCaseNames(true);
        return parser.parse(header, ';');
    }
}
