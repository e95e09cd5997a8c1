package org.jointly.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class SurfaceTest {
    private static final Surface FLAGS =
            listed(flags(OptionSpec.builder("--weeks").type(int.class)));
    private static final String ANSWER = "{\"lines\": [{\"sku\": \"A\", \"quantity\": 2}], \"note\": null}";

    @Test
    void newNameWiderTypeAndOptionalFlagPass() {
        Surface now = flags(
                OptionSpec.builder("--span", "--weeks").type(double.class),
                OptionSpec.builder("--today").type(String.class));

        assertThat(now.breaks(FLAGS)).isEmpty();
    }

    @Test
    void removedFlagAndNewRequiredFlagBreak() {
        assertThat(flags(OptionSpec.builder("--span").type(int.class).required(true))
                        .breaks(FLAGS))
                .containsExactly("plan has lost: --weeks takes a whole number", "plan now requires --span");
    }

    @Test
    void newFieldAndAValueForANullPass() throws IOException {
        Surface now = answer("{\"lines\": [{\"sku\": \"B\", \"quantity\": 0.5, \"unit\": \"kg\"}], \"note\": \"x\"}");

        assertThat(now.breaks(listed(answer(ANSWER)))).isEmpty();
    }

    @Test
    void removedOrRetypedFieldBreaks() throws IOException {
        Surface now = answer("{\"lines\": [{\"sku\": \"A\", \"quantity\": \"2\"}]}");

        assertThat(now.breaks(listed(answer(ANSWER))))
                .containsExactly("plan has lost: $.lines[].quantity: number", "plan has lost: $.note");
    }

    @Test
    void removedSubjectBreaksAndANewOneMayRequireAnything() {
        assertThat(new Surface().requires("forecast", "--items").breaks(FLAGS)).containsExactly("plan is gone");
    }

    private static Surface listed(Surface surface) {
        return Surface.parse(surface.lines());
    }

    private static Surface flags(OptionSpec.Builder... options) {
        CommandSpec command = CommandSpec.create().name("plan");
        Stream.of(options).forEach(option -> command.addOption(option.build()));
        return CommandSurface.of(new CommandLine(command));
    }

    private static Surface answer(String json) throws IOException {
        return new Surface().answers("plan", new JsonMapper().readTree(json));
    }
}
