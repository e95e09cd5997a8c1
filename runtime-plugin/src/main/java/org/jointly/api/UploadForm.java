package org.jointly.api;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointly.api.http.MultipartForm;
import org.jointly.api.http.MultipartForm.PartNames;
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

    private static final PartNames PARTS = new PartNames(parts(true), parts(false), Set.of());

    private final MultipartForm form = new MultipartForm();

    void read(InputStream body, String contentType) throws IOException {
        form.read(body, contentType, PARTS);
        if (form.files().isEmpty()) {
            throw new InputException("The form has no file. Send one or more of items, demand and stock.");
        }
    }

    Optional<TableSource> file(String part) {
        return form.files().getOrDefault(part, List.of()).stream()
                .findFirst()
                .map(file -> TableSource.of(file.name(), file.path()));
    }

    /** Null when the part is absent or blank. */
    @Nullable
    String text(String part) {
        String text = form.texts().getOrDefault(part, List.of("")).get(0).strip();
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
        form.close();
    }

    private static Set<String> parts(boolean files) {
        return Arrays.stream(Fields.class.getRecordComponents())
                .filter(part -> (part.getType() == InputStream.class) == files)
                .map(RecordComponent::getName)
                .collect(Collectors.toSet());
    }
}
