package org.jointly.history.internal;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jspecify.annotations.Nullable;

/** Judges the unused columns of an items file: a lead time, a pack, a cost, a supplier, or whether an item is bought. */
final class ItemDoubts {
    private static final Pattern LOT = Pattern.compile("\\bpack|\\bcase|carton|karton|\\bbox\\b|multipl|\\bmoq|rounding"
            + "|increment|\\bmin\\w* (?:order|ord|purch|buy)|(?:lot|batch) (?:size|qty)|losgro|\\b(?:vpe|ve|spq)\\b|verpack"
            + "|gebinde|mindest(?:bestell|abnahme|menge)|colis|conditionnement|embala|imball|verpak|opakow|minim[oa]");
    private static final Pattern MINIMUM = Pattern.compile("\\bmoq|\\bmin");
    private static final Pattern HOLDING = Pattern.compile("holding|carrying|storage cost|lager(?:kosten|zins|halt)");
    private static final Pattern SHORTAGE =
            Pattern.compile("service ?(?:level|grad)|fill rate|backlog cost|backorder cost"
                    + "|shortage|stock ?out cost|penalty|fehlmengen");
    private static final Pattern SUPPLIER = Pattern.compile(
            "^(?:\\w+ )?(?:supplier|vendor|\\w*lieferant|fournisseur|proveedor"
                    + "|leverancier|fornitore|fornecedor|dostawca|leverantor)(?:en)?(?: ?(?:id|no|nr|code|number|nummer|name))?$");
    private static final Pattern FIRM =
            Pattern.compile("\\b(?:ltd|inc|llc|gmbh|ag|sarl|srl|bv|ab|oy|s a|z o o|s r o)$");
    private static final Pattern ENDED =
            Pattern.compile("activ|aktiv|actif|ativo|attivo|actief|discontinu|obsol|retired|archiv"
                    + "|block|sperr|delet|losch|disabled|enabled|\\beol\\b|end of|phase|auslauf|purchas|\\bbuy\\b|orderable|stock(?:ed)? item"
                    + "|non ?stock|storable|life ?cycle|valid (?:to|until)|end date|delist");
    private static final Pattern STOCK_FIGURE = Pattern.compile(
            "stock|on hand|on order|qty|quantity|forecast|reserved|availab"
                    + "|incoming|outgoing|sold|sales|demand|usage|reorder|safety|level|bestand|menge|quantit|cantidad|volum|count\\b|age\\b");
    private static final Pattern ENGLISH_ANSWER = Pattern.compile("^(?:|0|1|y|n|yes|no|true|false|t|f|x)$");
    private static final int LONGEST_USUAL_DAYS = 365;

    private final Header header;
    private final UnusedColumns unused;
    private final boolean bySupplier;

    private ItemDoubts(Header header, UnusedColumns unused, boolean bySupplier) {
        this.header = header;
        this.unused = unused;
        this.bySupplier = bySupplier;
    }

    /** @param bySupplier whether the items are to be grouped by supplier */
    static List<ColumnDoubt> of(Header header, UnusedColumns unused, boolean bySupplier) {
        return unused.doubts(new ItemDoubts(header, unused, bySupplier)::judge);
    }

    private @Nullable ColumnDoubt judge(ColumnProfile column) {
        if (bySupplier && !header.has(KnownColumns.SUPPLIER) && column.varies() && namesSuppliers(column)) {
            return column.mayBe("name the supplier", KnownColumns.SUPPLIER);
        }
        ColumnDoubt ended = endsItems(column);
        return ended != null || !column.isAmounts() ? ended : term(column);
    }

    private static boolean namesSuppliers(ColumnProfile column) {
        return column.titleHas(SUPPLIER) || (column.anyValueHas(FIRM) && !column.titleHas(UnusedColumns.DESCRIPTIVE));
    }

    private @Nullable ColumnDoubt endsItems(ColumnProfile column) {
        String meaning = "tell which items are still bought";
        Set<String> values = column.fewValues().keySet();
        boolean answers = !values.isEmpty() && values.stream().allMatch(ItemDoubts::isAnswer);
        boolean described = UnusedColumns.isDescribed(column);
        if (column.titleHas(ENDED) && column.isDates() && !column.words.matches(".*(?:purchas|activ).*")) {
            return column.mayBe(meaning, KnownColumns.END_OF_LIFE);
        }
        if (!column.varies()) {
            return null;
        }
        if (answers) {
            boolean english = values.stream().allMatch(value -> Vocabulary.says(ENGLISH_ANSWER, value));
            boolean unknown = !described && !column.titleHas(STOCK_FIGURE) && (!english || unused.isForeign(column));
            return (column.titleHas(ENDED) && !described) || unknown
                    ? column.maySelect(meaning, KnownColumns.ACTIVE, KnownColumns.ARCHIVED)
                    : null;
        }
        boolean byHeader = column.titleHas(UnusedColumns.STATUS) || (column.titleHas(ENDED) && column.isFewWords(6));
        boolean allLive = !values.isEmpty()
                && values.stream().allMatch(value -> value.isEmpty() || Vocabulary.says(Vocabulary.LIVE, value));
        return !described && ((byHeader && !allLive) || column.anyValueHas(Vocabulary.RETIRED))
                ? column.maySelect(meaning, KnownColumns.STATUS)
                : null;
    }

    private @Nullable ColumnDoubt term(ColumnProfile column) {
        if (column.titleHas(HOLDING)
                && !header.has(KnownColumns.HOLDING_COST)
                && !header.has(KnownColumns.HOLDING_RATE)) {
            return column.mayBe("be the cost of keeping stock", KnownColumns.HOLDING_COST, KnownColumns.HOLDING_RATE);
        }
        if (column.titleHas(SHORTAGE)
                && Stream.of(
                                KnownColumns.BACKLOG_COST,
                                KnownColumns.SERVICE_LEVEL,
                                KnownColumns.LOST_SALE_COST,
                                TermColumns.FILL_RATE)
                        .noneMatch(header::has)) {
            return column.mayBe(
                    "tell what a shortage costs",
                    KnownColumns.SERVICE_LEVEL,
                    KnownColumns.BACKLOG_COST,
                    KnownColumns.LOST_SALE_COST,
                    TermColumns.FILL_RATE);
        }
        if (column.titleHas(UnusedColumns.NO_QUANTITY) && !column.words.contains("lead time")) {
            return null;
        }
        boolean needsLeadTime = !LeadTimes.isMapped(header);
        if (column.titleHas(LeadTimes.STEMS) && !column.words.contains("in transit")) {
            return needsLeadTime && !column.titleHas(LeadTimes.OTHER_TIMES) ? LeadTimes.doubt(column) : null;
        }
        if (column.titleHas(LOT)) {
            Field field = column.titleHas(MINIMUM) ? KnownColumns.MIN_ORDER : KnownColumns.PACK_SIZE;
            boolean bendsOrders =
                    column.numbers.isEmpty() || column.numbers.stream().anyMatch(size -> size > 1);
            return bendsOrders && !header.has(field) ? column.mayBe("be a pack size or a minimum order", field) : null;
        }
        if (column.titleHas(UnusedColumns.DESCRIPTIVE) || column.titleHas(STOCK_FIGURE) || column.title.isEmpty()) {
            return null;
        }
        return byValuesAlone(column, needsLeadTime);
    }

    /** Lead times and packs are small whole numbers, and mostly round ones. */
    private @Nullable ColumnDoubt byValuesAlone(ColumnProfile column, boolean needsLeadTime) {
        List<Double> numbers =
                column.numbers.stream().filter(number -> number > 1).toList();
        boolean small = column.isNumeric()
                && column.numbers.stream().allMatch(number -> number >= 0 && number == Math.rint(number))
                && !numbers.isEmpty()
                && numbers.stream().allMatch(number -> number <= LONGEST_USUAL_DAYS);
        if (!small || countsRows(column.numbers)) {
            return null;
        }
        long round = numbers.stream()
                .filter(n -> n % 7 == 0 || n % 5 == 0 || n % 6 == 0)
                .count();
        boolean suspect =
                unused.isForeign(column) || HeaderUnit.of(column.title).days() > 0 || round >= 0.7 * numbers.size();
        if (suspect && needsLeadTime) {
            return column.mayBe(
                    "be a lead time, a pack size or a minimum order",
                    KnownColumns.LEAD_TIME_DAYS,
                    KnownColumns.LEAD_TIME_WEEKS,
                    KnownColumns.PACK_SIZE,
                    KnownColumns.MIN_ORDER);
        }
        boolean packs = numbers.stream().allMatch(n -> n % 6 == 0 || n % 5 == 0);
        return packs && !header.has(KnownColumns.PACK_SIZE)
                ? column.mayBe("be a pack size or a minimum order", KnownColumns.PACK_SIZE, KnownColumns.MIN_ORDER)
                : null;
    }

    private static boolean countsRows(List<Double> numbers) {
        return numbers.size() > 1
                && numbers.get(0) <= 1
                && IntStream.range(1, numbers.size()).allMatch(i -> numbers.get(i) == numbers.get(i - 1) + 1);
    }

    private static boolean isAnswer(String value) {
        return value.isEmpty() || Vocabulary.says(Vocabulary.YES, value) || Vocabulary.says(Vocabulary.NO, value);
    }
}
