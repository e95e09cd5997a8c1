package org.jointly.api;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jointly.api.http.BodyHeaders;
import org.jointly.api.http.MultipartForm;
import org.jointly.api.http.MultipartForm.PartNames;
import org.jointly.api.http.QueryParameters;
import org.jointly.boot.Configuration;
import org.jointly.boot.MemoryBudget;
import org.jointly.boot.StartSetting;
import org.jointly.company.FileRole;
import org.jointly.engine.imports.ImportRules;
import org.jointly.engine.imports.UnlistedItems;
import org.jointly.problem.InputException;
import org.jointly.tables.DateOrder;
import org.jointly.tables.DecimalMark;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** A multipart form of tables. Its files go straight to the disk, and are deleted once it has been answered. */
final class UploadForm {
    /** The parts of a form that replaces a group's data. */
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
            @Nullable Boolean ignoreOtherItems,
            @Nullable Boolean noRowIsZero,
            @Nullable Boolean forgetRules) {}

    /** The one part that may repeat. Its files say by their columns what they hold. */
    private static final String UNNAMED = "files";

    private static final Map<String, FileRole> ROLES = Map.of(
            "items", FileRole.ITEMS,
            "demand", FileRole.SALES,
            "stock", FileRole.STOCK,
            "suppliers", FileRole.SUPPLIERS,
            "openOrders", FileRole.OPEN_ORDERS,
            "kits", FileRole.KITS,
            "events", FileRole.EVENTS);

    private final MultipartForm form;

    private UploadForm(MultipartForm form) {
        this.form = form;
    }

    /** Reads a form whose parts are the components of a record, and answers it within the uploads' memory budget. */
    static <T> T answer(
            Class<? extends Record> parts,
            BodyHeaders headers,
            InputStream body,
            Configuration configuration,
            Function<UploadForm, T> work)
            throws IOException {
        String remedy = "Send a shorter history, or raise " + StartSetting.UPLOAD_MEGABYTES.key() + ".";
        PartNames names = new PartNames(parts(parts, true), parts(parts, false), Set.of(UNNAMED));
        try (MultipartForm form = new MultipartForm()) {
            form.read(headers.bound(body, configuration.uploadLimit(), remedy), headers.contentType(), names);
            if (form.files().isEmpty()) {
                throw new InputException("The form has no file. Send one or more of "
                        + String.join(", ", new TreeSet<>(names.files())) + ".");
            }
            return MemoryBudget.alone(() -> work.apply(new UploadForm(form)));
        }
    }

    /** Those whose part says what they hold. */
    Map<FileRole, TableSource> namedFiles() {
        Map<FileRole, TableSource> files = new EnumMap<>(FileRole.class);
        ROLES.forEach((part, role) -> files(part).forEach(file -> files.put(role, file)));
        return files;
    }

    List<TableSource> unnamedFiles() {
        return files(UNNAMED);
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

    UnlistedItems unlistedItems(UnlistedItems usual) {
        String text = text("unlistedItems");
        return switch (text == null ? "" : text.toLowerCase(Locale.ROOT)) {
            case "" -> usual;
            case "keep" -> UnlistedItems.KEEP;
            case "retire" -> UnlistedItems.RETIRE;
            default -> throw new InputException("unlistedItems is '" + text + "', but must be keep or retire.");
        };
    }

    /** The remembered rules with the form's on top. A part that is sent empty drops its rule. */
    ImportRules rules(ImportRules remembered) {
        ImportRules before = flag("forgetRules") ? ImportRules.DEFAULT : remembered;
        ReadOptions read = before.read();
        Map<String, String> given =
                ReadOptions.DEFAULT.withColumns(text("columns")).columns();
        if (has("columns")) {
            read = read.withColumnMap(given.isEmpty() ? given : ImportRules.overlay(read.columns(), given));
        }
        String dateOrder = text("dateOrder");
        String decimal = text("decimal");
        read = has("dateOrder") ? read.withDateOrder(dateOrder == null ? null : DateOrder.parse(dateOrder)) : read;
        read = has("decimal") ? read.withDecimalMark(decimal == null ? null : DecimalMark.parse(decimal)) : read;
        read = has("encoding") ? read.withEncoding(text("encoding")) : read;
        read = has("sheet") ? read.withSheet(text("sheet")) : read;
        read = has("onlyWarehouse") ? read.withWarehouse(text("onlyWarehouse")) : read;
        return new ImportRules(read, has("noRowIsZero") ? flag("noRowIsZero") : before.noRowIsZero());
    }

    private boolean has(String part) {
        return form.texts().containsKey(part);
    }

    private List<TableSource> files(String part) {
        return form.files().getOrDefault(part, List.of()).stream()
                .map(file -> TableSource.of(file.name(), file.path()))
                .toList();
    }

    private static Set<String> parts(Class<? extends Record> form, boolean files) {
        return Arrays.stream(form.getRecordComponents())
                .filter(part -> (part.getType() == InputStream.class) == files)
                .map(RecordComponent::getName)
                .collect(Collectors.toSet());
    }
}
