package org.jointly.engine.imports.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jointly.company.FileRole;
import org.jointly.engine.group.internal.GroupPart;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.group.internal.ImportFaults;
import org.jointly.engine.imports.ImportFolder;
import org.jointly.engine.imports.ImportRequest;
import org.jointly.engine.imports.UnlistedItems;
import org.jointly.engine.imports.internal.CompanyImport.FileOrigin;
import org.jointly.engine.imports.internal.FolderFiles.SeenFile;
import org.jointly.engine.imports.internal.ImportTables.RevisedMemory;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Settings;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.problem.InputException;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;
import org.jointly.store.DatabaseUnavailableException;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * Imports the folder's new files before a run. The files are left where they are, and the database knows which were
 * taken, so several nodes may look at once and a restored site takes what it has lost.
 */
public final class FolderPickUp {
    /** The source of the faults that a pick-up leaves with the groups. */
    static final String SOURCE = "FOLDER";

    private static final System.Logger LOG = System.getLogger(FolderPickUp.class.getName());
    private static final int MOST_CONFLICTS = 5;

    /**
     * What a pick-up came to.
     *
     * @param fault why a file was refused or is missing, or null
     */
    public record PickedUp(boolean imported, @Nullable String fault) {}

    /** Files that were refused are not read again until they, or the rules, have changed. */
    private record RefusedFiles(List<SeenFile> files, long revision, InputException reason) {}

    private final Database database;
    private final GroupReader reader;
    private final Site site;
    private final AuditTrail audit;
    private final CompanyImport company;
    private final @Nullable ImportFolder folder;
    private volatile @Nullable RefusedFiles refused;

    public FolderPickUp(
            Database database, GroupReader reader, Site site, AuditTrail audit, @Nullable ImportFolder folder) {
        this.database = database;
        this.reader = reader;
        this.site = site;
        this.audit = audit;
        this.company = new CompanyImport(database, reader, site, audit);
        this.folder = folder;
    }

    /** Without a folder, does nothing. A fault holds the order of every group that the company import keeps. */
    public PickedUp pickUp() {
        if (folder == null) {
            return new PickedUp(false, null);
        }
        AtomicBoolean imported = new AtomicBoolean();
        String fault;
        try {
            importAll(folder, imported);
            fault = missing(folder).orElse(null);
        } catch (DatabaseUnavailableException e) {
            throw e;
        } catch (RuntimeException e) {
            if (!(e instanceof InputException)) {
                LOG.log(System.Logger.Level.ERROR, "The import folder could not be read", e);
            }
            fault = Phrases.storable("The import folder's files were not taken. " + Phrases.of(e));
        }
        record(fault);
        return new PickedUp(imported.get(), fault);
    }

    private void importAll(ImportFolder from, AtomicBoolean imported) {
        FolderFiles files = new FolderFiles(from);
        List<SeenFile> present = files.whenStill();
        for (int conflicts = 0; ; ) {
            RevisedMemory before = database.read(ImportTables::memory);
            List<SeenFile> waiting = present.stream()
                    .filter(file -> !before.memory().takenFiles().contains(file.mark()))
                    .toList();
            if (waiting.isEmpty()) {
                return;
            }
            RefusedFiles last = refused;
            if (last != null && last.files().equals(waiting) && last.revision() == before.revision()) {
                throw last.reason();
            }
            try {
                from.inTurn().accept(() -> importOldest(files, present, waiting, before));
                imported.set(true);
            } catch (ConflictException anotherCameFirst) {
                if (++conflicts == MOST_CONFLICTS) {
                    throw anotherCameFirst;
                }
            } catch (InputException e) {
                files.requireUnchanged(waiting);
                refused = new RefusedFiles(waiting, before.revision(), e);
                throw e;
            }
        }
    }

    /** Takes the oldest waiting file of each kind. */
    private void importOldest(FolderFiles files, List<SeenFile> present, List<SeenFile> waiting, RevisedMemory before) {
        var rules = before.memory().rules().toRules();
        Map<FileRole, TableSource> sources = new EnumMap<>(FileRole.class);
        Map<FileRole, Instant> written = new EnumMap<>(FileRole.class);
        List<SeenFile> taken = new ArrayList<>();
        for (SeenFile file : waiting) {
            TableSource source = TableSource.of(file.name(), file.path());
            FileRole role = FileRoles.of(source, rules.read());
            if (sources.putIfAbsent(role, source) == null) {
                written.put(role, file.modified().isBefore(site.now()) ? file.modified() : site.now());
                taken.add(file);
            }
        }
        Set<String> marks = present.stream().map(SeenFile::mark).collect(Collectors.toCollection(HashSet::new));
        marks.retainAll(before.memory().takenFiles());
        taken.forEach(file -> marks.add(file.mark()));
        company.save(
                new ImportRequest(sources, rules, UnlistedItems.JUDGE),
                new FileOrigin(before.revision(), written, marks, () -> files.requireUnchanged(taken)),
                AuditTrail.ENGINE);
    }

    /** Sales and stock must both be as fresh as the site's settings ask of stock. */
    private Optional<String> missing(ImportFolder from) {
        Settings settings = site.settings();
        Map<FileRole, Instant> written =
                database.read(ImportTables::memory).memory().written();
        Instant oldest = site.now().minus(Duration.ofDays(settings.staleStockDays()));
        List<String> late = new ArrayList<>();
        for (FileRole role : List.of(FileRole.SALES, FileRole.STOCK)) {
            Instant last = written.get(role);
            if (last == null || last.isBefore(oldest)) {
                late.add("no new " + role.name().toLowerCase(Locale.ROOT) + " file"
                        + (last == null
                                ? ""
                                : " since "
                                        + LocalDate.ofInstant(
                                                last, settings.schedule().zone())));
            }
        }
        return late.isEmpty()
                ? Optional.empty()
                : Optional.of("The import folder " + from.path() + " has had " + String.join(" and ", late)
                        + ". Check the ERP's export, or import the files in the console.");
    }

    /** Gives the fault to the groups, or takes the last one away. The same fault is logged once. */
    private void record(@Nullable String fault) {
        List<String> faults = fault == null ? List.of() : List.of(fault);
        database.update(handle -> {
            CompanyMemory memory = ImportTables.lock(handle).memory();
            if (memory.folderFaults().equals(faults)) {
                return;
            }
            for (String id : memory.groups()) {
                GroupTable.lock(handle, id);
                ImportFaults stored = reader.read(id).part(GroupPart.FAULTS).orElse(ImportFaults.NONE);
                GroupPart.FAULTS.write(handle, id, stored.with(SOURCE, faults));
            }
            ImportTables.rememberFault(handle, memory.withFolderFaults(faults));
            if (fault != null) {
                ImportTables.record(handle, site.now(), AuditTrail.ENGINE, fault, null);
                audit.record(AuditTrail.ENGINE, "company.import-refused", null, fault);
            }
        });
    }
}
