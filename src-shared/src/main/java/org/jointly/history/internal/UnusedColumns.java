package org.jointly.history.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * Watches the columns that a reading does not use, so that one which may change its meaning can stop it.
 *
 * <p>A header's stems can raise or allay a doubt. Where they say nothing, the values decide, and they need less to
 * decide on in a file that is not in English, whose headers are the likelier to be misunderstood.
 */
final class UnusedColumns {
    /** Money, sizes and identifiers, which are numbers but never quantities. */
    static final Pattern NO_QUANTITY =
            Pattern.compile("price|cost|value|valuation|amount|\\brate\\b|margin|markup|profit"
                    + "|revenue|\\btax|\\bvat\\b|discount|charge\\b|\\bfee|msrp|\\brrp|preis|kosten|wert|betrag|umsatz|mwst|rabatt"
                    + "|prix|cout|valeur|montant|\\btva|precio|valor|importe|\\biva|prezzo|prijs|waarde|\\bbtw|preco|\\bcena|\\bpris"
                    + "|weight|gewicht|poids|peso|width|height|length|depth|diameter|breite|hohe|lange|\\b(?:kg|mm|cm|id|ean|upc)\\b"
                    + "|gtin|barcode|\\byear\\b|jahr|%|\\p{Sc}");

    /** What describes an item, a customer or a document. */
    static final Pattern DESCRIPTIVE = Pattern.compile(
            "name|descr|note|comment|remark|categor|kategor|group|grupp|famil"
                    + "|brand|marke|manufactur|herstell|colou?r|farbe|couleur|size|gro(?:ss|ß)e|taille|material|variant|\\btags?\\b"
                    + "|favou?rit|countr|\\bland\\b|\\bpays|\\bpais|\\bkraj|region|city|customer|kund|client|klant|klient|channel|kanal"
                    + "|\\bcanal|segment|person|\\brep\\b|seller|verkaufer|vendeur|user|\\bby\\b|buyer|owner|payment|zahl|currenc|wahrung"
                    + "|devise|moneda|promo|weekday|season|department|\\bdept|class|\\babc\\b|rating|rank|aisle|shelf|\\bbin\\b|rack"
                    + "|regal|platz|\\bfach|warrant|garant|version|revision|sequence|priority|\\b(?:row|line|page|index|no|nr|code)\\b"
                    + "|number|nummer|numero|bezeichn|beschreib|bemerk|notiz|wochentag|versand|vertret|arbeiter|carrier|ship\\w* (?:mode|method|type|via)|origin");

    static final Pattern STATUS =
            Pattern.compile("stat(?:us|ut|o|e)\\b|estado|\\betat|zustand|\\bstan\\b|condition\\b|статус");

    static final Pattern PLACE =
            Pattern.compile("\\bstore|\\bshop\\b|branch\\b|\\bsite\\b|plant\\b|depot|location|warehouse"
                    + "|\\bwhse?\\b|\\bwh\\b|\\bdc\\b|outlet|facility|filial|standort|\\blager(?:ort)?\\b|\\bwerk\\b|maga[sz]|almacen"
                    + "|tienda|bodega|sucursal|armazem|deposito|склад");

    private static final Pattern ENGLISH = Pattern.compile(
            "\\b(?:sku|item|product|part|code|ref|reference|stock|date|day"
                    + "|week|month|qty|quantity|units?|sold|cost|price|hand|number|name|rate|time|supplier|vendor|order|due)\\b");

    private final Table table;
    private final List<ColumnProfile> profiles = new ArrayList<>();
    private final boolean foreign;

    /** @param harmless titles whose columns need no watching */
    UnusedColumns(Table table, Predicate<ColumnProfile> harmless) {
        this.table = table;
        List<String> titles = table.header().titles();
        for (int column : table.header().unclaimed()) {
            ColumnProfile profile = new ColumnProfile(column, titles.get(column));
            if (!harmless.test(profile)) {
                profiles.add(profile);
            }
        }
        Collection<String> used = table.reading("").columns().values();
        foreign = 2
                        * used.stream()
                                .filter(title -> Vocabulary.says(ENGLISH, title))
                                .count()
                < Math.min(4, used.size());
    }

    /** Whether a header names something that cannot matter. "Status code" is a status all the same. */
    static boolean isDescribed(ColumnProfile column) {
        return (column.titleHas(DESCRIPTIVE) || column.titleHas(NO_QUANTITY))
                && !column.words.matches("(?:item |lot |stock )?status (?:code|id|no|name)");
    }

    /** Call for each row that counts. */
    void see(String sku, double quantity) {
        for (ColumnProfile profile : profiles) {
            if (profile.wantsMore()) {
                profile.see(table.text(profile.column), sku, quantity);
            }
        }
    }

    List<ColumnProfile> profiles() {
        return profiles;
    }

    /** Whether the column's header is likely to be in a language whose stems are not known. */
    boolean isForeign(ColumnProfile profile) {
        return foreign || profile.title.chars().anyMatch(c -> c >= 0x80 && Character.isLetter(c));
    }

    /** Call after the last row. */
    List<ColumnDoubt> doubts(Function<ColumnProfile, @Nullable ColumnDoubt> judge) {
        List<ColumnDoubt> doubts = new ArrayList<>();
        for (ColumnProfile profile : profiles) {
            ColumnDoubt doubt = profile.isBlank() ? null : judge.apply(profile);
            if (doubt != null) {
                doubts.add(doubt);
            }
        }
        return doubts;
    }
}
