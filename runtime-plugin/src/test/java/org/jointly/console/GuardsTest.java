package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jointly.console.Routes.Route;
import org.jointly.security.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class GuardsTest {
    private static Office office;

    @BeforeAll
    static void open() {
        office = new Office();
        office.users.create("ana", Office.PASSWORD, Role.PLANNER, "test");
    }

    @AfterAll
    static void close() {
        office.close();
    }

    @Test
    void onlySigningInWorksWithoutASession() {
        assertThat(routes(route -> route.role() == null))
                .extracting(Route::path)
                .containsOnly("/sign-in");
        for (Route route : routes(route -> route.role() != null)) {
            assertThat(office.stranger()
                            .send(route.method(), route.path(), Form.EMPTY)
                            .link())
                    .as("%s", route.path())
                    .startsWith("sign-in");
        }
    }

    @Test
    void aPlannerCannotReachTheSetUpOrChangeModels() {
        Tab planner = office.signIn("planner", Role.PLANNER);
        Form form = tokenOf(planner.open("account"));
        List<Route> guarded = routes(route -> route.path().startsWith("/setup")
                || (route.path().startsWith("/group/models") && route.method().equals("POST")));

        assertThat(guarded).hasSizeGreaterThan(10);
        for (Route route : guarded) {
            assertThat(planner.send(route.method(), route.path(), form).notice())
                    .as("%s", route.path())
                    .contains("needs the administrator role");
        }
    }

    @Test
    void anErpTokenCannotSignIn() {
        assertThat(office.signIn("erp", Role.ERP_CLIENT).status()).isEqualTo(403);
    }

    @Test
    void everyFormIsRefusedWithNoTokenOrAnotherSessions() {
        Tab admin = office.signIn("admin", Role.ADMINISTRATOR);
        Form others = tokenOf(office.signIn("other", Role.ADMINISTRATOR));
        for (Route route : routes(route -> route.method().equals("POST"))) {
            for (Form form : List.of(Form.EMPTY, others)) {
                assertThat(admin.send("POST", route.path(), form).status()).isEqualTo(403);
                assertThat(admin.notice()).as("%s", route.path()).contains("nothing was changed");
            }
        }
    }

    @Test
    void aFormFromAnotherSiteIsRefusedEvenWithItsToken() {
        Tab tab = office.signIn("cross", Role.PLANNER);
        tab.headers.put("sec-fetch-site", "same-site");

        assertThat(tab.press("Sign out").status()).isEqualTo(403);
    }

    @Test
    void guessingIsSlowedAfterFiveTries() {
        office.users.create("guessed", Office.PASSWORD, Role.PLANNER, "test");
        Tab tab = office.stranger().open("sign-in");
        for (int attempt = 0; attempt < 5; attempt++) {
            assertThat(signIn(tab, "guessed", "wrong").status()).isEqualTo(403);
        }

        assertThat(signIn(tab, "guessed", Office.PASSWORD).status()).isEqualTo(429);
        assertThat(tab.notice()).startsWith("Too many tries");
        assertThat(tab.header("Retry-After")).hasSize(1);
    }

    @Test
    void cookiesOverTlsAreSecureAndHiddenFromScripts() {
        Tab tab = office.stranger();
        tab.secure = true;

        assertThat(signIn(tab.open("runs"), "ana", Office.PASSWORD).link()).isEqualTo("runs");
        assertThat(tab.cookiesReceived)
                .hasSize(2)
                .allSatisfy(cookie ->
                        assertThat(cookie).startsWith("__Host-").contains("HttpOnly", "SameSite=Lax", "Secure"));
    }

    @Test
    void signingOutEndsTheSessionOnTheServer() {
        Tab tab = office.signIn("leaver", Role.PLANNER);
        Map<String, String> copied = Map.copyOf(tab.cookies);
        tab.press("Sign out").cookies.putAll(copied);

        assertThat(tab.open("runs").link()).startsWith("sign-in");
    }

    @Test
    void signingInNeverLeadsToAnotherSite() {
        Tab tab = office.signIn("led", Role.PLANNER);
        for (String next : List.of("//example.invalid", "/\\example.invalid", "https://example.invalid", "a\r\nb")) {
            assertThat(tab.open(Link.with("sign-in", "next", next)).link()).isEmpty();
        }
    }

    @Test
    void aChangedPasswordReplacesTheOldOne() {
        office.users.create("bo", Office.PASSWORD, Role.PLANNER, "test");
        Tab tab = signIn(office.stranger().open("account"), "bo", Office.PASSWORD)
                .type("current", Office.PASSWORD)
                .type("password", "another long password")
                .type("repeated", "another long password")
                .press("Change password");

        assertThat(signIn(tab, "bo", Office.PASSWORD).status()).isEqualTo(403);
        assertThat(signIn(tab, "bo", "another long password").link()).isEmpty();
    }

    @Test
    void incompleteAddressesAndFormsAreNeverAServerError() {
        Tab tab = office.signIn("careless", Role.ADMINISTRATOR);
        Form form = tokenOf(tab);
        for (Route route : routes(route -> !route.path().startsWith("/sign"))) {
            for (String query : List.of("", "?id=1&page=0", "?id=%zz", "?id=%00&page=99999999999999999999&version=x")) {
                assertThat(tab.send(route.method(), route.path() + query, form).status())
                        .as("%s %s%s", route.method(), route.path(), query)
                        .isLessThan(500);
            }
        }
    }

    private static Tab signIn(Tab tab, String name, String password) {
        return tab.type("name", name).type("password", password).press("Sign in");
    }

    private static Form tokenOf(Tab tab) {
        return Form.decode("csrf=" + tab.field("csrf").val());
    }

    private static List<Route> routes(Predicate<Route> wanted) {
        return office.console.routes().all().stream().filter(wanted).toList();
    }
}
