package org.jointly.console;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The precompiled templates. Everything they print is escaped for the place in the HTML where it stands. */
final class Templates {
    private final TemplateEngine engine = TemplateEngine.createPrecompiled(
            null, ContentType.Html, Templates.class.getClassLoader(), Templates.class.getPackageName());
    private final String assetVersion;

    Templates(String assetVersion) {
        this.assetVersion = assetVersion;
    }

    String assetVersion() {
        return assetVersion;
    }

    View view(String template, int status) {
        return new View(template, status);
    }

    /** A template, and the values for its parameters. */
    final class View {
        private final String template;
        private final int status;
        private final Map<String, @Nullable Object> parameters = new HashMap<>();

        private View(String template, int status) {
            this.template = template;
            this.status = status;
        }

        View with(String name, @Nullable Object value) {
            parameters.put(name, value);
            return this;
        }

        Response show() {
            StringOutput html = new StringOutput();
            engine.render(template + ".jte", parameters, html);
            return Response.html(status, html.toString());
        }
    }
}
