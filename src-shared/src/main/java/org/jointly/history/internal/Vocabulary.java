package org.jointly.history.internal;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/** The words in cells that Jointly understands. Any other word is asked about, and never taken as the opposite. */
final class Vocabulary {
    static final Pattern YES =
            whole("1|1 0+|true|t|yes|y|x|wahr|ja|j|vrai|oui|si|sim|verdadero|vero|waar|tak|ano|kylla|igen|evet|да|是");
    static final Pattern NO =
            whole("0|0 0+|false|f|no|n|falsch|nein|faux|non|nee|nej|nei|nao|falso|onwaar|nie|ne|ei|nem|нет|否");

    /** An item that is still bought. */
    static final Pattern LIVE =
            whole("active|enabled|live|current|released|new|ok|normal|standard|stocked|available|in stock|low stock"
                    + "|out of stock|published|approved|aktiv|actif|activo|ativo|attivo|actief|freigegeben");

    /** An item that is not. */
    static final Pattern RETIRED = whole("inactive|not active|disabled|archived|discontinued|obsolete|retired|deleted"
            + "|blocked|delisted|end of life|eol|phased? out|do not (?:re)?order|non ?stock|non inventory|service"
            + "|inaktiv|gesperrt|archiviert|auslauf\\w*|inactif|obsolet[oa]?|inactivo|inativo|inattivo|inactief"
            + "|descatalogado");

    /** Stock that can be sold. */
    static final Pattern USABLE = whole("ok|good|available|unrestricted|released|free|active|normal|new|usable|sellable"
            + "|saleable|approved|in stock|low stock|out of stock|on hand|frei|verfugbar|gut|disponible|disponibile");

    /** A word, anywhere in a status or a place's name, for stock that cannot. */
    static final Pattern UNUSABLE = Pattern.compile("\\b(?:damaged|defective|expired|quarantined?|scrap(?:ped)?|blocked"
            + "|rejected|destroyed|unusable|on hold|gesperrt|sperrlager|defekt|beschadigt|abgelaufen"
            + "|ausschuss|quarantane|endommage|perime|rebut|quarantaine|danado|caducado|cuarentena)\\b");

    /** A move or sale that took place. */
    static final Pattern DONE = whole("done|completed?|shipped|delivered|invoiced|paid|unpaid|overdue|posted|closed"
            + "|fulfilled|submitted|confirmed|sale|sales order|to bill|billed|ok|erledigt|geliefert|fait|termine|hecho"
            + "|gereed|completato|concluido");

    static final Pattern CANCELLED =
            whole("cancel|cancell?ed|void|voided|abgebrochen|storniert|annule|cancelado|geannuleerd|annullato");

    /** One that has not yet. */
    static final Pattern PLANNED = whole("draft|new|waiting|waiting another move|waiting availability"
            + "|partially available|available|assigned|entwurf|neu|verfugbar|teilweise verfugbar");

    private static final Pattern NEVER =
            Pattern.compile("(?i)^(?:-|n/?a|none|null|never)$|\\b(?:9999|2999|4712|0000|0001|1753|1899|1900)\\b");
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}%\\p{Sc}]+");
    private static final int LONGEST = 200;

    private Vocabulary() {}

    /** A text's words in lower case, without accents or punctuation, parted by single spaces. */
    static String words(String text) {
        String start = text.length() > LONGEST ? text.substring(0, LONGEST) : text;
        String plain =
                MARKS.matcher(Normalizer.normalize(start, Normalizer.Form.NFKD)).replaceAll("");
        return GAPS.matcher(HUMP.matcher(plain).replaceAll(" "))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    static boolean says(Pattern words, String text) {
        return words.matcher(words(text)).find();
    }

    /**
     * Whether a yes/no cell says yes, or null if it is empty.
     *
     * @throws BadRowException for a word that is not known
     */
    static @Nullable Boolean yesOrNo(Table table, Field field) {
        String cell = table.text(field);
        if (cell.isEmpty() || cell.equals("-")) {
            return null;
        }
        if (cell.equals("0") || cell.equals("1")) {
            return cell.equals("1");
        }
        String words = words(cell);
        if (NO.matcher(words).find()) {
            return false;
        }
        // A column may be ticked with its own name: "Discontinued" under Discontinued.
        if (YES.matcher(words).find() || "✓✔".contains(cell) || field.headers().contains(Header.key(cell))) {
            return true;
        }
        throw table.bad(
                field.name() + " is " + Table.quoted(cell) + ", but must be yes or no",
                "Correct it, or list the values whose rows count, as in --columns \"keep:"
                        + table.header().title(field) + "=VALUE|VALUE\".");
    }

    /** Whether a cell is one of the dates that ERPs write for "no end". */
    static boolean meansNever(String cell) {
        return NEVER.matcher(cell).find();
    }

    /** The day with which the ends of lots and items are compared. */
    static LocalDate today(ReadOptions options) {
        return options.today() != null
                ? options.today()
                : LocalDate.now(Objects.requireNonNullElse(options.zone(), ZoneId.systemDefault()));
    }

    private static Pattern whole(String words) {
        return Pattern.compile("^(?:" + words + ")$");
    }
}
