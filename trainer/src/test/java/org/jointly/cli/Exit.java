package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** How a command ended, and what it printed. */
record Exit(int code, String out, String err) {
    /** Runs a trainer command in this JVM. */
    static Exit of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Jointly.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Exit(code, out.toString(), err.toString());
    }

    Exit succeeded() {
        assertThat(code).as("%s%n%s", out, err).isZero();
        return this;
    }

    JsonNode json() throws IOException {
        return new JsonMapper().readTree(succeeded().out);
    }

    /** Exit code 2, no result, and a message with these words and no stack trace. */
    void refused(String... words) {
        assertThat(code).as("%s%n%s", out, err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
    }
}
