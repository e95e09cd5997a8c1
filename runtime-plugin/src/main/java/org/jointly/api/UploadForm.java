package org.jointly.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.fileupload.FileUploadBase.FileUploadIOException;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.ParameterParser;
import org.jointly.api.http.QueryParameters;
import org.jointly.problem.InputException;
import org.jointly.tables.DateOrder;
import org.jointly.tables.DecimalMark;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** A multipart form of tables. Its files go straight to the disk, and are deleted when it is closed. */
final class UploadForm implements AutoCloseable {
    /** The parts that the form may have, each at most once. */
    record Fields(
            @Nullable InputStream items,
            @Nullable InputStream demand,
            @Nullable InputStream stock,
            @Nullable String name,
            @Nullable String warehouse,
            @Nullable String supplier,
            @Nullable Double orderCost,
            @Nullable String columns,
            @Nullable String dateOrder,
            @Nullable String decimal,
            @Nullable String encoding,
            @Nullable String sheet,
            @Nullable String onlyWarehouse,
            @Nullable Boolean ignoreOtherItems) {}

    private static final Map<String, Class<?>> PARTS = new TreeMap<>(Arrays.stream(Fields.class.getRecordComponents())
            .collect(Collectors.toMap(RecordComponent::getName, RecordComponent::getType)));
    private static final Pattern DISPOSITION = Pattern.compile("(?im)^Content-Disposition:(.*)$");
    private static final int LONGEST_TEXT = 4096;
    private static final int LONGEST_HEADERS = 2048;

    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, TableSource> files = new HashMap<>();
    private final List<Path> kept = new ArrayList<>();

    void read(InputStream body, String contentType) throws IOException {
        String boundary = parameters(contentType).get("boundary");
        if (boundary == null || boundary.length() > 200) {
            throw new InputException("The Content-Type names no boundary. Let your HTTP client set that header.");
        }
        MultipartStream parts = new MultipartStream(body, boundary.getBytes(UTF_8), 65_536, null);
        parts.setHeaderEncoding(UTF_8.name());
        parts.setPartHeaderSizeMax(LONGEST_HEADERS);
        try {
            for (boolean more = parts.skipPreamble(); more; more = parts.readBoundary()) {
                readPart(parts);
            }
        } catch (MultipartStream.MalformedStreamException | FileUploadIOException e) {
            throw new InputException("The form is cut short or malformed. Send it again as multipart/form-data.", e);
        }
        if (files.isEmpty()) {
            throw new InputException("The form has no file. Send one or more of items, demand and stock.");
        }
    }

    Optional<TableSource> file(String part) {
        return Optional.ofNullable(files.get(part));
    }

    /** Null when the part is absent or blank. */
    @Nullable
    String text(String part) {
        String text = texts.getOrDefault(part, "");
        return text.isEmpty() ? null : text;
    }

    @Nullable
    Double number(String part) {
        String text = text(part);
        if (text != null && !text.matches("-?[0-9]{1,15}(\\.[0-9]+)?")) {
            throw new InputException(part + " is '" + text + "', but must be a number such as 150 or 99.50.");
        }
        return text == null ? null : Double.valueOf(text);
    }

    boolean flag(String part) {
        String text = text(part);
        return text != null && QueryParameters.flag(part, text);
    }

    ReadOptions readOptions() {
        String dateOrder = text("dateOrder");
        String decimal = text("decimal");
        return ReadOptions.DEFAULT
                .withColumns(text("columns"))
                .withDateOrder(dateOrder == null ? null : DateOrder.parse(dateOrder))
                .withDecimalMark(decimal == null ? null : DecimalMark.parse(decimal))
                .withEncoding(text("encoding"))
                .withSheet(text("sheet"))
                .withWarehouse(text("onlyWarehouse"));
    }

    @Override
    public void close() throws IOException {
        for (Path file : kept) {
            Files.deleteIfExists(file);
        }
    }

    private void readPart(MultipartStream parts) throws IOException {
        Matcher header = DISPOSITION.matcher(parts.readHeaders());
        Map<String, String> disposition = parameters(header.find() ? header.group(1) : "");
        String part = requireNonNullElse(disposition.get("name"), "");
        Class<?> type = PARTS.get(part);
        if (type == null) {
            throw new InputException(
                    "'" + part + "' is not a part of this form. Use " + String.join(", ", PARTS.keySet()) + ".");
        }
        if (files.containsKey(part) || texts.containsKey(part)) {
            throw new InputException("The form has " + part + " twice. Send it once.");
        }
        if (type == InputStream.class) {
            Path file = Files.createTempFile("jointly-upload", null);
            kept.add(file);
            try (OutputStream out = Files.newOutputStream(file)) {
                parts.readBodyData(out);
            }
            files.put(part, TableSource.of(requireNonNullElse(disposition.get("filename"), part), file));
        } else {
            texts.put(part, readText(parts, part));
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
        return text.toString(UTF_8).strip();
    }

    private static Map<String, String> parameters(String header) {
        ParameterParser parser = new ParameterParser();
        parser.setLowerCaseNames(true);
        return parser.parse(header, ';');
    }
}
