package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jointly.bundle.TestBundles;
import org.jointly.problem.ProblemFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code decide} and {@code evaluate}, on bundles whose levels are known. */
class BundleCommandsTest {
    @TempDir
    private Path folder;

    private Path model;

    @BeforeEach
    void writeTheBundle() throws IOException {
        model = Files.write(
                folder.resolve("my model.zip"), TestBundles.withNetwork(990).toBytes());
    }

    @Test
    void networkOrdersEachPositionUpToItsLevel() throws IOException {
        Path stock = stock("sku,on_hand,on_order,reserved/Mütter,0,0,300/00123,10,20,530");

        JsonNode answer = Exit.of("decide", model, "--stock", stock, "--json").json();

        assertThat(answer.get("policy").asText()).isEqualTo("neural");
        assertThat(answer.get("order").asBoolean()).isTrue();
        assertThat(answer.get("lines").findValuesAsText("sku")).containsExactly("00123", "Mütter");
        assertThat(answer.get("lines").findValuesAsText("quantity")).containsExactly("630", "370");
    }

    @Test
    void itemsThatNeedNothingHaveNoLine() throws IOException {
        Path oneShort = stock("sku,on_hand/00123,20/Mütter,500");
        JsonNode some = Exit.of("decide", model, "--stock", oneShort, "--policy", "periodic", "--json")
                .json();
        JsonNode none = Exit.of("decide", model, "--stock", stock("sku,on_hand/00123,500/Mütter,500"), "--json")
                .json();

        assertThat(some.get("lines").findValuesAsText("quantity")).containsExactly("100");
        assertThat(none.get("order").asBoolean()).isFalse();
        assertThat(none.get("lines").isArray()).isTrue();
        assertThat(none.get("lines")).isEmpty();
    }

    @Test
    void plainAnswerShowsTheOrderAndItsValue() throws IOException {
        Exit exit = Exit.of("decide", model, "--stock", stock("sku,on_hand/00123,0/Mütter,0"), "--policy", "min-max");

        assertThat(exit.succeeded().out()).contains("for 240.00").containsPattern("Mütter +0 +40 +40");
    }

    @Test
    void evaluationIsRepeatableAndBothSimulatorsAgree() throws IOException {
        Object[] command = {"evaluate", model, "--policies", "periodic", "--effort", "quick", "--json"};
        JsonNode cycle = Exit.of(command).json().at("/policies/0");
        JsonNode plain = Exit.of("evaluate", model, "--policies", "periodic", "--plain", "--json")
                .json()
                .at("/policies/0");

        double error = Math.hypot(
                cycle.get("stdError").asDouble(), plain.get("stdError").asDouble());
        assertThat(Exit.of(command).json().at("/policies/0")).isEqualTo(cycle);
        assertThat(cycle.get("name").asText()).isEqualTo("periodic");
        assertThat(cycle.get("orderUpTo")).hasToString("[120,60]");
        assertThat(cycle.get("cost").asDouble())
                .isPositive()
                .isCloseTo(plain.get("cost").asDouble(), within(4 * error));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sku,on_hand/00123,5                   | Mütter
            sku,on_hand/00123,5/Mütter,5/Ghost,1  | Ghost
            sku,on_hand/00123,five/Mütter,5       | five
            sku,on_hand/00123,NaN/Mütter,5        | NaN
            sku,colour/00123,red/Mütter,blue      | on_hand
            sku,on_hand                           | no rows
            """)
    void badStockIsRefusedByFileAndFault(String rows, String fault) throws IOException {
        Exit.of("decide", model, "--stock", stock(rows), "--json").refused("stock.csv", fault);
    }

    @Test
    void badFlagsAreRefused() throws IOException {
        Path stock = stock("sku,on_hand/00123,0/Mütter,0");

        Exit.of("decide", model, "--stock", stock, "--policy", "magic").refused("magic", "periodic");
        Exit.of("decide", model, "--stock", stock, "--weeks-since-order", "-3").refused("-3");
        Exit.of("decide", model, "--stock", folder.resolve("absent.csv")).refused("absent.csv");
        Exit.of("decide", model).refused("--stock");
        Exit.of("evaluate", model, "--policies", "hybrid").refused("hybrid");
        Exit.of("evaluate", model, "--paths", "1").refused("--paths");
        Exit.of("evaluate", model, "--seed", "x").refused("--seed");
        Exit.of("evalute", model).refused("evaluate");
        Exit.of().refused("Usage");
    }

    @Test
    void damagedBundleIsRefusedByEveryCommand() throws IOException {
        byte[] bytes = Files.readAllBytes(model);
        bytes[bytes.length / 3]++;
        Files.write(model, bytes);

        Exit.of("evaluate", model).refused("my model.zip", "damaged");
        Exit.of("decide", model, "--stock", stock("sku,on_hand/00123,0/Mütter,0"))
                .refused("damaged");
        Exit.of("publish", model).refused("damaged");
        Exit.of("evaluate", folder.resolve("absent.zip")).refused("absent.zip");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "orderCost" : 50.0    | "orderCost" : -1      | orderCost is -1
            "holdingCost" : 2.0   | "holdingCost" : 1e999 | holdingCost
            "formatVersion" : 1   | "formatVersion" : 2   | format version 2
            "items" :             | "items"               | not valid JSON
            """)
    void badProblemLeavesTheOldBundleAsItWas(String good, String bad, String fault) throws IOException {
        byte[] before = Files.readAllBytes(model);
        Path problem = Files.writeString(
                folder.resolve("problem.json"),
                ProblemFile.toJson(TestBundles.PROBLEM).replace(good, bad));

        Exit.of("train", problem, "--out", model).refused("problem.json", fault);

        assertThat(model).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    private Path stock(String rows) throws IOException {
        return Files.writeString(folder.resolve("stock.csv"), rows.replace('/', '\n') + "\n");
    }
}
