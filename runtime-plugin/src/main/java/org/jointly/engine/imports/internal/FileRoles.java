package org.jointly.engine.imports.internal;

import java.util.List;
import java.util.Map;
import org.jointly.company.FileRole;
import org.jointly.problem.InputException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;

/** Tells files apart by their columns, with a remembered mapping or, if an export has changed, without it. */
public final class FileRoles {
    private FileRoles() {}

    public static Map<FileRole, TableSource> assign(List<TableSource> files, ReadOptions options) {
        ReadOptions anySheet = files.stream().allMatch(AppliedRules::isWorkbook) ? options : options.withSheet(null);
        try {
            return FileRole.assign(files, anySheet);
        } catch (InputException withMapping) {
            try {
                return FileRole.assign(files, anySheet.withColumnMap(Map.of()));
            } catch (InputException without) {
                throw withMapping;
            }
        }
    }

    public static FileRole of(TableSource file, ReadOptions options) {
        return assign(List.of(file), options).keySet().iterator().next();
    }
}
