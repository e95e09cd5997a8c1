package org.jointly.engine.proposal;

import org.jointly.engine.site.internal.Phrases;

/**
 * What every printed order says about the buyer. Each part may be empty, and the last two may have several lines.
 *
 * @param note for every supplier, such as where to send the invoice
 */
public record Letterhead(String company, String address, String note) {
    public static final Letterhead NONE = new Letterhead("", "", "");

    public Letterhead {
        company = Phrases.typed("company's name", company);
        address = Phrases.typed("address", address).replace("\r\n", "\n");
        note = Phrases.typed("note", note).replace("\r\n", "\n");
    }
}
