package org.jointly.console;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jointly.company.FileRole;
import org.jointly.engine.imports.ImportRequest;
import org.jointly.engine.imports.ImportRules;
import org.jointly.engine.imports.Imports;
import org.jointly.engine.imports.UnlistedItems;
import org.jointly.problem.InputException;
import org.jointly.tables.DateOrder;
import org.jointly.tables.DecimalMark;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.StoppedReadingException;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * What a planner has said so far about files that wait to be saved.
 *
 * @param roles by the file's number, for those that are known
 * @param takesItems whether items that another group lists move to this one
 */
record DraftChoices(Map<Integer, FileRole> roles, ImportRules rules, UnlistedItems unlisted, boolean takesItems) {

    /** @throws InputException if a file's role is not known, or two have the same */
    ImportRequest request(List<TableSource> files) {
        Map<FileRole, TableSource> byRole = new EnumMap<>(FileRole.class);
        for (int file = 0; file < files.size(); file++) {
            FileRole role = roles.get(file);
            String name = files.get(file).name();
            if (role == null) {
                throw new InputException("The columns of " + name + " do not show what it holds. Choose that below.");
            }
            TableSource other = byRole.put(role, files.get(file));
            if (other != null) {
                throw new InputException(other.name() + " and " + name + " both hold " + role.label()
                        + ". Correct that below, or import them one after the other.");
            }
        }
        return new ImportRequest(byRole, rules, unlisted);
    }

    /**
     * The drop-downs of each file that has a role and is a table, by its number.
     *
     * @param stop why the reading stopped, if it did
     */
    Map<Integer, ColumnChoices> columns(Imports imports, List<TableSource> files, @Nullable InputException stop) {
        Map<Integer, ColumnChoices> columns = new TreeMap<>();
        roles.forEach((file, role) -> {
            if (stop instanceof StoppedReadingException stopped
                    && stopped.sample().kind().equals(role.kind())) {
                columns.put(file, new ColumnChoices(file, stopped.sample(), stopped.doubts(), rules.read()));
                return;
            }
            try {
                columns.put(
                        file,
                        new ColumnChoices(file, imports.sample(role, files.get(file), rules), List.of(), rules.read()));
            } catch (InputException noTable) {
                // The reading itself says what is wrong with the file.
            }
        });
        return columns;
    }

    /** These choices with what a preview's form changed. */
    DraftChoices after(Form form, Imports imports, List<TableSource> files) {
        Map<Integer, FileRole> chosen = new HashMap<>(roles);
        for (int file = 0; file < files.size(); file++) {
            int number = file;
            form.choice("role." + file, FileRole.class).ifPresent(role -> chosen.put(number, role));
        }
        ReadOptions read = rules.read();
        for (ColumnChoices columns : columns(imports, files, null).values()) {
            read = columns.answered(read, form);
        }
        Map<String, String> typed =
                ReadOptions.DEFAULT.withColumns(form.text("columns")).columns();
        read = read.withColumnMap(ImportRules.overlay(read.columns(), typed))
                .withDateOrder(form.choice("dateOrder", DateOrder.class).orElse(null))
                .withDecimalMark(form.choice("decimal", DecimalMark.class).orElse(null))
                .withEncoding(form.text("encoding"))
                .withSheet(form.text("sheet"))
                .withWarehouse(form.text("warehouse"));
        return new DraftChoices(
                chosen,
                form.has("forget") ? ImportRules.DEFAULT : new ImportRules(read, form.has("noRowIsZero")),
                form.has("judge") && form.text("judge").equals(form.text("unlisted"))
                        ? unlisted
                        : form.choice("unlisted", UnlistedItems.class).orElse(unlisted),
                form.has("offersMove") ? form.has("takesItems") : takesItems);
    }
}
