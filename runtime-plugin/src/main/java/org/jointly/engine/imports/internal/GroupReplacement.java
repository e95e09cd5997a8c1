package org.jointly.engine.imports.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointly.company.FileRole;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Groups;
import org.jointly.engine.group.Upload;
import org.jointly.engine.group.internal.GroupPart;
import org.jointly.engine.imports.ImportRules;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.site.Site;
import org.jointly.history.DemandFile;
import org.jointly.history.ItemsFile;
import org.jointly.history.ListedItem;
import org.jointly.history.StockFile;
import org.jointly.store.Database;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** Files that each replace the whole of that part of a group. */
public final class GroupReplacement {
    private final Database database;
    private final Site site;
    private final Groups groups;
    private final GroupMerge merges;

    public GroupReplacement(Database database, Site site, Groups groups, GroupMerge merges) {
        this.database = database;
        this.site = site;
        this.groups = groups;
        this.merges = merges;
    }

    public List<Reading> save(
            String id,
            @Nullable Details details,
            Map<FileRole, TableSource> files,
            ImportRules rules,
            boolean ignoreOtherItems,
            String actor) {
        ReadOptions options = AppliedRules.of(
                        files, rules.read(), merges.rules(id).read(), site)
                .options();
        Optional<ItemsFile> items = Optional.ofNullable(files.get(FileRole.ITEMS))
                .map(file -> ItemsFile.read(file, options, site.settings().costDefaults()));
        List<ListedItem> listed = items.map(ItemsFile::listed)
                .orElseGet(() -> groups.costsAndTerms(id).items().stream()
                        .map(ListedItem::of)
                        .toList());
        List<String> skus = listed.stream().map(ListedItem::sku).toList();
        Optional<DemandFile> sales = Optional.ofNullable(files.get(FileRole.SALES))
                .map(file -> DemandFile.readFor(file, listed, List.of(), options));
        Optional<StockFile> stock = Optional.ofNullable(files.get(FileRole.STOCK))
                .map(file -> ignoreOtherItems
                        ? StockFile.readOnly(file, skus, options).only(skus)
                        : StockFile.read(file, options))
                .map(file -> rules.noRowIsZero() ? file.withZeroFor(skus) : file);
        Upload upload = new Upload(
                details,
                items.map(ItemsFile::catalogue).orElse(null),
                sales.map(DemandFile::history).orElse(null),
                stock.map(file -> StockReport.ofFile(file.levels())).orElse(null));
        database.update(handle -> {
            groups.push(id, upload, actor);
            items.ifPresent(file -> GroupPart.ITEMS.write(handle, id, StoredItems.toPart(listed)));
            merges.remember(handle, id, rules);
        });
        return Stream.of(items.map(ItemsFile::reading), sales.map(DemandFile::reading), stock.map(StockFile::reading))
                .flatMap(Optional::stream)
                .toList();
    }
}
