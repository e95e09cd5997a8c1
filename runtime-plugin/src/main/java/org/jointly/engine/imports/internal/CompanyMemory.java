package org.jointly.engine.imports.internal;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jointly.company.FileRole;
import org.jointly.company.SupplierTerms;
import org.jointly.engine.imports.ImportRules;
import org.jointly.history.KitPart;

/**
 * What the company import carries from week to week. The items are not here: the groups have them.
 *
 * @param groups the ids of those that it keeps up to date, sorted
 * @param written when the latest file of each kind was written, or else uploaded
 * @param takenFiles the marks of the folder's files that have been imported
 * @param folderFaults what the latest pick-up from the folder found wrong
 */
record CompanyMemory(
        StoredRules rules,
        List<String> groups,
        List<SupplierTerms> suppliers,
        List<KitPart> kits,
        Map<FileRole, Instant> written,
        Set<String> takenFiles,
        List<String> folderFaults) {

    static final CompanyMemory NONE = new CompanyMemory(
            StoredRules.of(ImportRules.DEFAULT), List.of(), List.of(), List.of(), Map.of(), Set.of(), List.of());

    CompanyMemory withFolderFaults(List<String> faults) {
        return new CompanyMemory(rules, groups, suppliers, kits, written, takenFiles, faults);
    }

    CompanyMemory withTaken(StoredRules used, Set<String> taken) {
        return new CompanyMemory(used, groups, suppliers, kits, written, taken, folderFaults);
    }
}
