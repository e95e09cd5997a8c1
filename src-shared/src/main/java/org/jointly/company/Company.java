package org.jointly.company;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * A company's files as groups. A fault in one row holds that row's item or group, and the rest is read.
 *
 * @param groups by supplier, then warehouse, held ones too
 * @param masterData to pass to the next import
 * @param retired the codes that the items file marks as no longer bought
 * @param notes what was assumed in putting the files together
 * @param faults those of all groups
 * @param sales null if there is no sales file
 */
public record Company(
        List<CompanyGroup> groups,
        MasterData masterData,
        List<String> retired,
        Map<FileRole, Reading> readings,
        List<String> notes,
        List<ImportFault> faults,
        @Nullable CompanySales sales) {

    public Company {
        groups = List.copyOf(groups);
        retired = List.copyOf(retired);
        readings = Collections.unmodifiableMap(new TreeMap<>(readings));
        notes = List.copyOf(notes);
        faults = List.copyOf(faults);
    }

    /**
     * Reads the items, and whichever other files there are.
     *
     * @throws StoppedReadingException if a person must say what a column holds
     * @throws InputException if a whole file cannot be used
     */
    public static Company read(Map<FileRole, TableSource> files, CompanyOptions options) {
        return read(files, MasterData.NONE, options);
    }

    /** As {@link #read(Map, CompanyOptions)}, with {@code known} in place of the files that are not given. */
    public static Company read(Map<FileRole, TableSource> files, MasterData known, CompanyOptions options) {
        return new GroupAssembly(new CompanyRows(files, known, options), known, options).company();
    }
}
