package org.jointly.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** A browser with no scripts: it keeps cookies, follows redirects, and sends the forms of the page that it shows. */
final class Tab {
    final Map<String, String> cookies = new HashMap<>();
    final Map<String, String> headers = new HashMap<>();
    final List<String> cookiesReceived = new ArrayList<>();
    boolean secure;

    private final Console console;
    private final Map<String, List<Form.Upload>> files = new HashMap<>();
    private Response response;
    private Document page;
    private String link;

    Tab(Console console) {
        this.console = console;
    }

    Tab open(String address) {
        return send("GET", address, Form.EMPTY);
    }

    Tab follow(String linkText) {
        return open(only("a[href]", linkText).attr("href"));
    }

    /** Types into a field, or picks a list's option by its value. */
    Tab type(String name, String value) {
        Element field = field(name);
        if (field.nameIs("select")) {
            field.select("option")
                    .forEach(option -> option.attr("selected", option.val().equals(value)));
        } else {
            field.val(value);
        }
        return this;
    }

    Tab tick(String label) {
        only("input[type=checkbox]", label).attr("checked", true);
        return this;
    }

    Tab attach(String name, String content) {
        return attach(name, content.getBytes(UTF_8));
    }

    Tab attach(String name, byte[] content) {
        return attach(name, name + ".csv", content);
    }

    /** Chooses one more file in a field. */
    Tab attach(String name, String fileName, byte[] content) {
        files.computeIfAbsent(field(name).attr("name"), key -> new ArrayList<>())
                .add(new Form.Upload(fileName, () -> new ByteArrayInputStream(content)));
        return this;
    }

    /** Presses the button with this label or text. */
    Tab press(String label) {
        Element button = only("button", label);
        FormElement form = (FormElement) button.closest("form");
        Map<String, List<String>> fields = new HashMap<>();
        form.formData().stream()
                .filter(pair -> !field(pair.key()).is("button, [type=file]"))
                .forEach(pair -> fields.computeIfAbsent(pair.key(), key -> new ArrayList<>())
                        .add(pair.value()));
        if (button.hasAttr("name")) {
            fields.put(button.attr("name"), List.of(button.val()));
        }
        Form posted = new Form(fields, Map.copyOf(files));
        files.clear();
        return send("POST", form.attr("action"), posted);
    }

    Tab send(String method, String address, Form form) {
        link = address.replaceFirst("^\\.?/", "");
        response = console.answer(request(method, link, form));
        for (String cookie : header("Set-Cookie")) {
            cookiesReceived.add(cookie);
            cookies.put(
                    cookie.substring(0, cookie.indexOf('=')),
                    cookie.substring(cookie.indexOf('=') + 1, cookie.indexOf(';')));
        }
        if (response.status() == 303) {
            return open(header("Location").get(0));
        }
        page = Jsoup.parse(new String(response.body(), UTF_8));
        return this;
    }

    Request request(String method, String address, Form form) {
        String[] parts = address.split("\\?", 2);
        return new Request(
                method,
                "",
                "/" + parts[0],
                parts.length == 2 ? parts[1] : "",
                headers,
                Map.copyOf(cookies),
                "127.0.0.1",
                secure,
                Optional.empty(),
                limit -> form);
    }

    Element field(String name) {
        return page.select("[name]").stream()
                .filter(field -> field.attr("name").equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No field " + name + " in " + text()));
    }

    List<String> header(String name) {
        return response.headers().stream()
                .filter(header -> header.getKey().equals(name))
                .map(Map.Entry::getValue)
                .toList();
    }

    String link() {
        return link;
    }

    int status() {
        return response.status();
    }

    byte[] body() {
        return response.body();
    }

    Document page() {
        return page;
    }

    String text() {
        return page.text();
    }

    String notice() {
        return page.select("#notice").text();
    }

    private Element only(String selector, String label) {
        return page.select(selector).stream()
                .filter(element ->
                        label.equals(element.hasAttr("aria-label") ? element.attr("aria-label") : element.text()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + selector + " called " + label + " in " + text()));
    }
}
