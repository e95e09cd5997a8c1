package org.jointly.console;

import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jointly.engine.Engine;
import org.jointly.engine.EngineOptions;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.security.AccessLog;
import org.jointly.security.Role;
import org.jointly.security.Sessions;
import org.jointly.security.Tokens;
import org.jointly.security.Users;
import org.jointly.store.TestDatabase;

/** A console on an engine of its own, with no container and a clock that stands still. */
final class Office implements AutoCloseable {
    static final String HOSTILE = "<b>=1+1";
    static final String PASSWORD = "correct horse battery";
    static final LocalDate TODAY = LocalDate.of(2026, 3, 4);

    final TestDatabase database = TestDatabase.h2();
    private final Clock clock = Clock.fixed(TODAY.atTime(9, 0).toInstant(ZoneOffset.UTC), ZoneOffset.UTC);
    final Engine engine = Engine.open(database.database(), EngineOptions.of(clock));
    private final AccessLog log = (actor, action, detail) -> engine.audit().record(actor, action, null, detail);
    final Users users = new Users(database.database(), clock, log);
    final Tokens tokens = new Tokens(database.database(), clock, log);
    final Console console =
            new Console(engine, users, tokens, new Sessions(database.database(), clock, users, tokens), 1 << 20);

    /** Four items in packs of 6, the first with a code that looks like markup and like a formula. */
    static String items() {
        return "sku,description,unit_cost,pack_size\n" + HOSTILE + "," + HOSTILE
                + ",10,6\nBOLT,Bolt,2,6\nNUT,Nut,1,6\n00123,Washer,4,6\n";
    }

    /** Twenty weeks of sales of those items. */
    static String sales(LocalDate today) {
        StringBuilder csv = new StringBuilder("sku,date,quantity\n");
        for (int week = 1; week <= 20; week++) {
            for (String sku : List.of(HOSTILE, "BOLT", "NUT", "00123")) {
                csv.append(sku + "," + today.with(DayOfWeek.MONDAY).minusWeeks(week) + ","
                        + (3 + (week * week + sku.length()) % 7) + "\n");
            }
        }
        return csv.toString();
    }

    Tab stranger() {
        return new Tab(console);
    }

    /** Someone who has signed in with a token, and whom the audit trail calls {@code token:NAME}. */
    Tab signIn(String name, Role role) {
        return stranger()
                .open("sign-in")
                .type("token", tokens.issue(name, role, "test").secret())
                .press("Sign in with the token");
    }

    /** Uploads a group with empty shelves, and leaves the tab on its first proposal. */
    static Tab upload(Tab tab, String name) {
        return preview(tab, name, items(), sales(TODAY)).press("Save and make the first proposal");
    }

    static Tab preview(Tab tab, String name, String items, String sales) {
        return tab.open("upload")
                .type("name", name)
                .type("orderCost", "20")
                .attach("items", items)
                .attach("sales", sales)
                .press("Preview");
    }

    /** The proposal that a tab shows. */
    ProposalDetail shown(Tab tab) {
        return engine.proposals()
                .get(ProposalRevision.parse(tab.field("ticket").val()).id());
    }

    @Override
    public void close() {
        console.close();
        engine.close();
        database.close();
    }
}
