package org.jointly.engine.imports.internal;

import static org.jointly.company.FileRole.OPEN_ORDERS;
import static org.jointly.company.FileRole.SALES;
import static org.jointly.company.FileRole.STOCK;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jointly.company.CompanyOptions;
import org.jointly.company.FileRole;
import org.jointly.company.MasterData;
import org.jointly.engine.forecast.EventsSaved;
import org.jointly.engine.forecast.internal.EventEntry;
import org.jointly.engine.forecast.internal.ItemPlaces;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.imports.ImportReport;
import org.jointly.engine.imports.ImportRequest;
import org.jointly.engine.imports.ImportRules;
import org.jointly.engine.imports.internal.ImportTables.RevisedMemory;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Settings;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.forecast.EventsFile;
import org.jointly.history.ListedItem;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** One company import. The files are read with no lock held, and all groups are then changed in one transaction. */
public final class CompanyImport {
    /**
     * Where files came from.
     *
     * @param revision that of the memory when they were chosen
     * @param written the time of each
     * @param takenFiles the marks of the folder's files once these are in
     * @param afterReading may still refuse them
     */
    record FileOrigin(long revision, Map<FileRole, Instant> written, Set<String> takenFiles, Runnable afterReading) {}

    /** An import that is stored, with the groups whose events or item settings it changed. */
    public record SavedImport(ImportReport report, List<String> groupsWithEvents) {}

    /**
     * The files as read, and what was stored at the time.
     *
     * @param files null when events came alone, as they may for groups that no company import keeps
     */
    private record ReadFiles(
            @Nullable CompanyFiles files,
            @Nullable EventsFile events,
            List<String> notes,
            CompanyMemory memory,
            List<String> groups,
            Set<String> skus) {}

    private final Database database;
    private final GroupReader reader;
    private final Site site;
    private final AuditTrail audit;

    public CompanyImport(Database database, GroupReader reader, Site site, AuditTrail audit) {
        this.database = database;
        this.reader = reader;
        this.site = site;
        this.audit = audit;
    }

    public ImportRules rules() {
        return database.read(ImportTables::memory).memory().rules().toRules();
    }

    public boolean hasGroups() {
        return !database.read(ImportTables::memory).memory().groups().isEmpty();
    }

    public ImportReport preview(ImportRequest request) {
        ReadFiles read = read(request);
        ImportReport report = database.read(handle -> change(handle, read, request, uploaded(request), false));
        EventsFile events = read.events();
        return events == null ? report : withEvents(report, events, List.of());
    }

    public SavedImport save(ImportRequest request, String actor) {
        return save(request, uploaded(request), actor);
    }

    SavedImport save(ImportRequest request, FileOrigin origin, String actor) {
        ReadFiles read = read(request);
        origin.afterReading().run();
        return database.transaction(handle -> {
            if (ImportTables.lock(handle).revision() != origin.revision()) {
                throw new ConflictException("Another import was saved while these files were read. Import them again.");
            }
            ImportReport report = change(handle, read, request, origin, true);
            List<String> groupsWithEvents = List.of();
            EventsFile events = read.events();
            if (events != null) {
                EventsSaved saved = new EventEntry(handle, site, audit, actor).add(events);
                groupsWithEvents = saved.groups();
                report = withEvents(
                        report,
                        events,
                        Stream.concat(Stream.of(saved.summary()), saved.notes().stream())
                                .toList());
            }
            String files =
                    report.readings().values().stream().map(Reading::file).collect(Collectors.joining(", "));
            ImportTables.record(handle, site.now(), actor, report.summary(), report);
            audit.record(actor, "company.imported", null, files + ": " + report.summary());
            GroupDrafts.audit(report, audit, actor, false);
            return new SavedImport(report, groupsWithEvents);
        });
    }

    private static ImportReport withEvents(ImportReport report, EventsFile events, List<String> notes) {
        Map<FileRole, Reading> readings = new EnumMap<>(FileRole.class);
        readings.putAll(report.readings());
        readings.put(FileRole.EVENTS, events.reading());
        return new ImportReport(
                readings,
                report.groups(),
                report.items(),
                report.unlisted(),
                Stream.concat(report.notes().stream(), notes.stream()).toList());
    }

    /** For the stored items, and for those that the other files add. */
    private @Nullable EventsFile readEvents(ImportRequest request, List<ListedItem> listed, ReadOptions options) {
        TableSource source = request.files().get(FileRole.EVENTS);
        if (source == null) {
            return null;
        }
        List<String> skus = Stream.concat(
                        database.read(ItemPlaces::allSkus).stream(),
                        listed.stream().map(ListedItem::sku))
                .distinct()
                .toList();
        return EventsFile.read(source, skus, options);
    }

    private FileOrigin uploaded(ImportRequest request) {
        RevisedMemory before = database.read(ImportTables::memory);
        Instant now = site.now();
        return new FileOrigin(
                before.revision(),
                request.files().keySet().stream().collect(Collectors.toMap(role -> role, role -> now)),
                before.memory().takenFiles(),
                () -> {});
    }

    private ReadFiles read(ImportRequest request) {
        if (request.files().isEmpty()) {
            throw new InputException("There is no file to import. Give at least one.");
        }
        if (request.files().containsKey(OPEN_ORDERS) && !request.files().containsKey(STOCK)) {
            throw new InputException("Open orders came without stock, so goods that have just arrived would be in"
                    + " neither. Export both at the same time, and import them together.");
        }
        CompanyMemory memory = database.read(ImportTables::memory).memory();
        AppliedRules rules = AppliedRules.of(
                request.files(),
                request.rules().read(),
                memory.rules().toRules().read(),
                site);
        if (request.files().keySet().equals(Set.of(FileRole.EVENTS))) {
            return new ReadFiles(
                    null, readEvents(request, List.of(), rules.options()), rules.notes(), memory, List.of(), Set.of());
        }
        String only = rules.options().warehouse();
        List<String> groups = new ArrayList<>();
        List<ListedItem> items = new ArrayList<>();
        for (String id : memory.groups()) {
            Group group = database.read(handle -> GroupTable.get(handle, id));
            String warehouse = group.details().warehouse();
            if (group.origin() == Group.Origin.PUSHED
                    && (only == null || warehouse.isEmpty() || only.equalsIgnoreCase(warehouse))) {
                groups.add(id);
                items.addAll(GroupDrafts.itemsOf(reader, reader.read(id)));
            }
        }
        Settings settings = site.settings();
        CompanyFiles files = new CompanyFiles(
                request.files(),
                new MasterData(items, memory.suppliers(), memory.kits()),
                request.unlisted(),
                CompanyOptions.of(rules.options(), settings.costDefaults(), settings.orderCost()));
        return new ReadFiles(
                files,
                readEvents(request, files.company().masterData().items(), rules.options()),
                rules.notes(),
                memory,
                groups,
                items.stream().map(ListedItem::sku).collect(Collectors.toSet()));
    }

    private ImportReport change(
            Handle handle, ReadFiles read, ImportRequest request, FileOrigin origin, boolean saving) {
        CompanyFiles files = read.files();
        if (files == null) {
            if (saving) {
                CompanyMemory memory = ImportTables.memory(handle).memory();
                ImportTables.remember(handle, memory.withTaken(StoredRules.of(request.rules()), origin.takenFiles()));
            }
            return new ImportReport(Map.of(), List.of(), List.of(), 0, read.notes());
        }
        GroupDrafts drafts = new GroupDrafts(handle, reader, saving);
        ItemPlacement placement = new ItemPlacement(handle, drafts, read.groups());
        List<String> notes = new ArrayList<>(read.notes());
        notes.addAll(new CompanyChange(
                        files,
                        request.rules(),
                        origin.written(),
                        site.settings().schedule().zone())
                .apply(placement, read.skus(), new SupplierList(read.memory().suppliers())));

        List<String> unpriced = placement.companyGroups().values().stream()
                .filter(draft -> draft.isNew() && draft.details().orderCost() == null)
                .map(draft -> draft.details().name())
                .toList();
        if (!unpriced.isEmpty()) {
            notes.add("One order is taken to cost "
                    + Numbers.plain(site.settings().orderCost()) + ", the site's default, for " + Phrases.some(unpriced)
                    + ". Give each supplier's own in a suppliers file, or under Costs and terms.");
        }

        // Sales and stock together make up for whatever the folder lacked.
        List<String> folderFaults = origin.written().keySet().containsAll(Set.of(SALES, STOCK))
                ? List.of()
                : ImportTables.memory(handle).memory().folderFaults();
        Set<String> groups = new TreeSet<>(read.memory().groups());
        placement.companyGroups().values().forEach(draft -> {
            groups.add(draft.id());
            draft.setFaults(FolderPickUp.SOURCE, folderFaults);
        });
        if (saving) {
            Map<FileRole, Instant> written = new EnumMap<>(FileRole.class);
            written.putAll(read.memory().written());
            origin.written()
                    .forEach((role, at) -> written.merge(
                            role, at, (old, now) -> now.isAfter(old) || old.isAfter(site.now()) ? now : old));
            MasterData master = files.company().masterData();
            ImportTables.remember(
                    handle,
                    new CompanyMemory(
                            StoredRules.of(request.rules()),
                            List.copyOf(groups),
                            master.suppliers(),
                            master.kits(),
                            written,
                            origin.takenFiles(),
                            folderFaults));
        }
        return drafts.finish(files.readings(), files.unlisted(), notes);
    }
}
