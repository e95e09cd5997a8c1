package org.jointly.engine.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jointly.company.FileRole;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Groups;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.imports.internal.AppliedRules;
import org.jointly.engine.imports.internal.CompanyImport;
import org.jointly.engine.imports.internal.FileRoles;
import org.jointly.engine.imports.internal.GroupMerge;
import org.jointly.engine.imports.internal.GroupReplacement;
import org.jointly.engine.imports.internal.ImportTables;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Site;
import org.jointly.store.Database;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSample;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * Brings groups up to date from files. An import is stored whole or not at all, and no proposal changes until its group
 * is next run, unless its events did. A column that needs a person's word throws {@link org.jointly.tables.StoppedReadingException}. Public API.
 */
public class Imports {
    private final Database database;
    private final Site site;
    private final CompanyImport company;
    private final GroupMerge merges;
    private final GroupReplacement replacements;
    private final @Nullable ImportFolder folder;

    public Imports(
            Database database,
            GroupReader reader,
            Site site,
            AuditTrail audit,
            Groups groups,
            @Nullable ImportFolder folder) {
        this.database = database;
        this.site = site;
        this.folder = folder;
        company = new CompanyImport(database, reader, site, audit);
        merges = new GroupMerge(database, reader, site, audit);
        replacements = new GroupReplacement(database, site, groups, merges);
    }

    /** How the company's files were last read. */
    public ImportRules companyRules() {
        return company.rules();
    }

    /** How the group's files were last read. The default for a group that is new. */
    public ImportRules groupRules(String id) {
        return merges.rules(id);
    }

    /** Whether the company's items are known, so that sales and stock are enough. */
    public boolean knowsCompany() {
        return company.hasGroups();
    }

    /** Tells by their columns which file is which. */
    public Map<FileRole, TableSource> recognise(List<TableSource> files, ImportRules rules) {
        return FileRoles.assign(files, rules.read());
    }

    /** The top of a file, with the columns that these rules would take. */
    public TableSample sample(FileRole role, TableSource file, ImportRules rules) {
        return role.sample(
                file,
                AppliedRules.of(Map.of(role, file), rules.read(), rules.read(), site)
                        .options());
    }

    public ImportReport previewCompany(ImportRequest request) {
        return company.preview(request);
    }

    /** Makes and updates a group for each supplier and warehouse. A bad row holds its own group's order. */
    public ImportReport importCompany(ImportRequest request, String actor) {
        CompanyImport.SavedImport saved = company.save(request, actor);
        afterEvents(saved.groupsWithEvents());
        return saved.report();
    }

    /** Called once an import is stored, with the groups whose events or item settings it changed. */
    protected void afterEvents(List<String> groups) {}

    public GroupPreview previewGroup(GroupTarget target, ImportRequest request) {
        return merges.preview(target, request);
    }

    /** Adds items, sales or stock to one group. Whatever the files do not mention stays as it is. */
    public ImportReport mergeGroup(GroupTarget target, ImportRequest request, String actor) {
        return merges.save(target, request, actor);
    }

    /**
     * As {@link Groups#push}: each file replaces the whole of its part. Returns how each was read.
     *
     * @param ignoreOtherItems takes a stock file that has other groups' items too
     */
    public List<Reading> replaceGroup(
            String id,
            @Nullable Details details,
            Map<FileRole, TableSource> files,
            ImportRules rules,
            boolean ignoreOtherItems,
            String actor) {
        return replacements.save(id, details, files, rules, ignoreOtherItems, actor);
    }

    /** The latest 200 company imports, the newest first. */
    public Page<ImportEntry> log(int offset, int limit) {
        return database.read(handle -> ImportTables.log(handle, offset, limit));
    }

    public ImportReport report(long id) {
        return database.read(handle -> ImportTables.report(handle, id));
    }

    /** Where this node picks files up before each run. */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder).map(ImportFolder::path);
    }
}
