package org.jointly.engine.imports;

import java.util.Map;
import org.jointly.company.FileRole;
import org.jointly.tables.TableSource;

/**
 * Files to import, and how.
 *
 * @param rules replace the remembered ones when the import is saved. Start from {@link Imports#rules}
 */
public record ImportRequest(Map<FileRole, TableSource> files, ImportRules rules, UnlistedItems unlisted) {
    public ImportRequest {
        files = Map.copyOf(files);
    }
}
