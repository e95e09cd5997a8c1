package org.jointly.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.TestBundles;
import org.jointly.company.FileRole;
import org.jointly.example.DemoCompany;
import org.jointly.example.DemoSupplier;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.ProblemFile;
import org.jointly.store.Waiting;
import org.jointly.training.TrainingOptions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Both archives, unpacked outside the checkout, on a Java with no compiler. One demo serves every test, so the test that
 * stops it comes last.
 */
@EnabledOnOs(OS.LINUX)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ArchivesIT {
    private static final String JRE = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC --limit-modules=java.se,"
            + "jdk.unsupported,jdk.management,jdk.naming.dns,jdk.crypto.ec,jdk.charsets,jdk.localedata,jdk.net,"
            + "jdk.security.auth,jdk.zipfs";

    private static final Pattern WELCOME = Pattern.compile("ready at (\\S+)\\s+Sign in .*: (\\S+)\\s.*Ctrl-C");

    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /** Generated data, zipped with the extra field that Excel writes. A sells 10 a week and B 6, and both are owed. */
    private static final Map<String, String> WORKBOOKS =
            Map.of("items", "items.xlsx", "demand", "sales.xlsx", "stock", "stock.xlsx");

    private static Path scratch;
    private static Path home;
    private static Path runtime;
    private static Path temporary;
    private static Shell shell;
    private static Shell.Job demo;
    private static String url;
    private static String token;
    private static ServerClient server;

    @BeforeAll
    static void startTheDemo(@TempDir Path folder) throws Exception {
        assumeFalse(Boolean.getBoolean("assembly.skipAssembly"), "the archives were not built");
        scratch = Files.createDirectory(folder.resolve("Program Files"));
        temporary = Files.createDirectory(folder.resolve("tmp"));
        shell = new Shell(scratch)
                .set("JOINTLY_JAVA_OPTS", JRE + " -XX:+UseTransparentHugePages -Djava.io.tmpdir=" + temporary)
                .set("DJL_CACHE_DIR", folder.resolve("natives"))
                .set("JOINTLY_DATABASE_URL", "jdbc:h2:" + scratch.resolve("real/site"));
        runtime = unpack("runtime-plugin");
        home = unpack("trainer");

        demo = shell.start(home.resolve("jointly"), "demo", "--minutes", "0.02", "--effort", "quick");
        Waiting.until(
                "the demo is ready",
                () -> WELCOME.matcher(demo.out()).find() || !demo.process().isAlive());
        Matcher welcome = WELCOME.matcher(demo.out());
        assertThat(welcome.find()).as(demo.err()).isTrue();
        url = welcome.group(1);
        token = welcome.group(2);
        server = new ServerClient(url, token);
    }

    @AfterAll
    static void killWhatIsLeft() throws IOException {
        if (demo != null) {
            demo.close();
        }
    }

    @Test
    void demoPrintsEveryPolicysCostAndTheWeeksOrders() {
        assertThat(demo.out())
                .contains(PolicyNames.HEURISTICS)
                .contains("Yearly cost", "The order to Example ")
                .containsPattern("Example Kitchenware +neural ");
    }

    /** The generated sales follow the date, so whether the network shows a saving does too. */
    @Test
    void demosDemandNetworkDecidesUnlessTheServersReplayRefusedIt() {
        boolean promoted = demo.out().contains("version 1 of the demand network. It is the champion.");

        assertThat(demo.out())
                .contains("weeks that it was not trained on")
                .containsPattern("Example Coffee Roasters +" + (promoted ? "neural-forecast " : "forecast "));
    }

    @Test
    void demosCompanyHasAPastThatAddsUpAndOneLateOrder() {
        for (DemoSupplier supplier : DemoSupplier.ALL) {
            JsonNode proposals =
                    server.get("/proposals?group=" + group(supplier)).get("items");
            List<String> kinds = server.get("/week?search=" + group(supplier)).findValuesAsText("kind");

            assertThat(Set.copyOf(proposals.findValuesAsText("week"))).hasSize(supplier.pastWeeks() + 1);
            assertThat(kinds).as(supplier.name()).doesNotContain("failed", "stale-stock", "fallback");
            List<JsonNode> weeks = new ArrayList<>();
            proposals.forEach(week -> weeks.add(0, server.get("/proposals/" + week.get("id"))));
            double ordered = weeks.stream()
                    .limit(supplier.pastWeeks())
                    .mapToDouble(week -> sum(week.get("lines"), "quantity"))
                    .sum();
            assertThat(position(weeks.get(supplier.pastWeeks())))
                    .as(supplier.name())
                    .isEqualTo(position(weeks.get(0)) + ordered - soldInPastWeeks(supplier));
            assertThat(Collections.frequency(kinds, "open-order"))
                    .as(supplier.name())
                    .isEqualTo(supplier.equals(DemoSupplier.LATE) ? 1 : 0);
        }
        assertThat(scratch.resolve("real")).doesNotExist();
    }

    private static double position(JsonNode proposal) {
        JsonNode items = proposal.at("/explanation/items");
        return sum(items, "onHand") + sum(items, "onOrder") + sum(items, "pending") - sum(items, "reserved");
    }

    private static double sum(JsonNode list, String field) {
        return list.valueStream()
                .mapToDouble(entry -> entry.get(field).asDouble())
                .sum();
    }

    private static double soldInPastWeeks(DemoSupplier supplier) {
        LocalDate monday = LocalDate.now(ZoneId.systemDefault()).with(DayOfWeek.MONDAY);
        return DemoCompany.files(TrainingOptions.DEFAULT_SEED, monday)
                .get(FileRole.SALES)
                .lines()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].startsWith(supplier.prefix())
                        && !LocalDate.parse(cells[1]).isBefore(monday.minusWeeks(supplier.pastWeeks())))
                .mapToDouble(cells -> Double.parseDouble(cells[2]))
                .sum();
    }

    private static String group(DemoSupplier supplier) {
        return new DemoSite(server).group(supplier);
    }

    @Test
    void serverAndCommandLineDecideTheSameLinesFromOneNetwork() throws Exception {
        Path model = download("groups/" + group(DemoSupplier.STEADY) + "/models/1/bundle", "model.zip");
        Path stock = Files.write(
                scratch.resolve("stock.csv"),
                Stream.concat(
                                Stream.of("sku,on_hand"),
                                IntStream.range(0, 12).mapToObj(i -> "KIT-" + (101 + i) + "," + (i % 3 - 2)))
                        .toList());
        remote("publish", model, "--group", "a+b ü").succeeded();

        JsonNode there = server.post(ServerClient.group("a+b ü") + "/decide", "text/csv", Files.readAllBytes(stock));
        JsonNode here = Exit.of("decide", model, "--stock", stock, "--json").json();

        assertThat(there.get("policy").asText()).isEqualTo("neural");
        assertThat(lines(there)).isNotEmpty().isEqualTo(lines(here));
    }

    @Test
    void publishPromotesOnlyWhatTheGateAndTheUserAllow() throws IOException {
        Path sound = Files.write(
                scratch.resolve("sound.zip"), TestBundles.withNetwork(990).toBytes());
        Path costly = Files.write(
                scratch.resolve("costly.zip"), TestBundles.withNetwork(1100).toBytes());

        Exit.of("publish", sound, "--server", url, "--token", "wrong").refused("401");
        assertThat(remote("publish", sound).succeeded().out()).contains("Published as version 1", "champion");
        assertThat(remote("publish", sound).succeeded().out()).contains("Already published as version 1");
        assertThat(remote("publish", costly).succeeded().out()).contains("version 2", "challenger");
        Exit refused = remote("publish", costly, "--promote");
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.out()).contains("10.00% more");
        assertThat(remote("publish", costly, "--force", "--json")
                        .json()
                        .get("champion")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void trainForAServerTakesTheGroupsThatLackANetwork() throws IOException {
        server.put("/groups/nuts", Map.of("orderCost", 20, "items", List.of(Map.of("sku", "N", "unitCost", 5))));
        List<String> needed = needed();

        JsonNode result = remote("train", "--policies", "periodic", "--effort", "quick", "--json")
                .json();

        assertThat(needed).contains(group(DemoSupplier.LATE)).doesNotContain(group(DemoSupplier.STEADY), "nuts");
        assertThat(result.get("published").findValuesAsText("group")).isEqualTo(needed);
        assertThat(server.get("/groups/" + group(DemoSupplier.LATE) + "/roles")
                        .get("champion")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void trainerWorksWithNoNetworkAtAll() throws Exception {
        assumeTrue(shell.run("sh", "-c", "unshare -rn true").code() == 0, "Needs unshare, and the right to use it");
        Files.writeString(scratch.resolve("bolts.json"), ProblemFile.toJson(TestBundles.PROBLEM));

        Exit exit = shell.run(
                "unshare",
                "-rn",
                home.resolve("jointly"),
                "train",
                "bolts.json",
                "--out",
                "bolts.zip",
                "--report",
                "bolts.html",
                "--checkpoint",
                "bolts.checkpoint",
                "--policies",
                "neural",
                "--minutes",
                "0.01",
                "--effort",
                "quick");

        exit.succeeded();
        assertThat(Bundle.read(scratch.resolve("bolts.zip")).network()).isPresent();
        assertThat(scratch.resolve("bolts.html")).content().contains("<svg");
    }

    @Test
    void trainerReadsAndWritesEveryKindOfFile() throws Exception {
        for (String name : WORKBOOKS.values()) {
            Files.write(scratch.resolve(name), workbook(name));
        }
        Files.writeString(scratch.resolve("items.txt"), "sku\tunit_cost\nA\t10\nB\t10\n", UTF_16);
        Files.writeString(
                scratch.resolve("stock.txt"), "sku;on_hand\nA;-5\nB;-3\nMütter;1\n", Charset.forName("windows-1252"));
        String sales = " --demand sales.xlsx --order-cost 20 --holding-rate 25% --service-level 95%";

        JsonNode fit = trainer("fit --items items.xlsx" + sales + " --out ab.json --json")
                .json();
        trainer("backtest --items items.txt" + sales + " --policies periodic --html ab.html");
        trainer("plan --items items.xlsx" + sales + " --stock stock.xlsx --out ab.csv");
        trainer("train ab.json --policies periodic --effort quick --out ab.zip");
        Files.writeString(scratch.resolve("events.csv"), "sku,expected_sales\nA,10\n");
        trainer("forecast --items items.xlsx --demand sales.xlsx --events events.csv --out forecast.csv --json");
        JsonNode fromWorkbook =
                trainer("decide ab.zip --stock stock.xlsx --json").json();
        JsonNode fromText = trainer("decide ab.zip --stock stock.txt --ignore-other-items --json")
                .json();
        trainer("publish ab.zip --group ab --server " + url + " --token " + token);
        trainer("benchmark d2-base --policies periodic --out tables.md");

        assertThat(fit.at("/fit/items").findValues("weeklyMean"))
                .extracting(mean -> Math.round(mean.asDouble()))
                .containsExactly(10L, 6L);
        assertThat(scratch.resolve("ab.csv")).content().contains(",A,", ",B,");
        assertThat(scratch.resolve("ab.html")).content().contains("<svg");
        assertThat(scratch.resolve("forecast.csv")).content().contains("\nB,");
        assertThat(lines(fromWorkbook)).containsOnlyKeys("A", "B").isEqualTo(lines(fromText));
        assertThat(scratch.resolve("tables.md")).content().contains("d2-base");
    }

    @Test
    void serverReadsAndWritesEveryKindOfFile() throws Exception {
        ByteArrayOutputStream form = new ByteArrayOutputStream();
        for (Map.Entry<String, String> file : WORKBOOKS.entrySet()) {
            form.writeBytes("--part\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n"
                    .formatted(file.getKey(), file.getValue())
                    .getBytes(UTF_8));
            form.writeBytes(workbook(file.getValue()));
            form.writeBytes("\r\n".getBytes(UTF_8));
        }
        form.writeBytes("--part--\r\n".getBytes(UTF_8));

        server.post("/groups/excel/files", "multipart/form-data; boundary=part", form.toByteArray());
        assertThat(lines(server.post("/groups/excel/decide", XLSX, workbook("stock.xlsx"))))
                .containsOnlyKeys("A", "B");

        String proposal =
                "/proposals/" + server.post("/groups/excel/run", Map.of()).get("proposalId");
        JsonNode order = server.post(proposal + "/approve", Map.of("revision", 1));
        for (String format : List.of("csv", "xlsx", "odoo", "erpnext")) {
            Path file = download("orders/" + order.get("id") + "/file?format=" + format, "order." + format);
            assertThat(textOf(file)).as(format).containsPattern("[>,]A[<,]").containsPattern("[>,]B[<,]");
        }

        Path backup = download("backup", "backup.zip");
        Shell elsewhere = new Shell(scratch).set("JOINTLY_JAVA_OPTS", JRE);
        elsewhere
                .run(runtime.resolve("jointly"), "restore", backup, "--data", "restored")
                .succeeded();
        elsewhere
                .run(runtime.resolve("jointly"), "backup", "again.zip", "--data", "restored")
                .succeeded();
        assertThat(textOf(scratch.resolve("again.zip")))
                .contains(order.get("key").asText());
    }

    /** Its libraries are gathered apart from those that {@code ShippedClassesIT} reads. The runtime's are a copy. */
    @Test
    void trainerArchiveLacksNoClass() throws IOException {
        assertThat(ShippedClasses.missingFromTrainer(home.resolve("trainer/jointly-trainer.jar")))
                .isEmpty();
    }

    @Test
    void archiveNamesItsLibrariesLicences() {
        assertThat(home.resolve("LICENSE")).content().contains("Apache License");
        assertThat(home.resolve("THIRD-PARTY.txt")).content().contains("pytorch-native-cpu", "onnxruntime");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void stoppedDemoLeavesNoServerAndNoData() throws Exception {
        List<ProcessHandle> children = demo.process().descendants().toList();
        assertThat(temporary.toFile().list()).anyMatch(name -> name.startsWith("jointly-demo"));

        demo.process().destroy();

        assertThat(demo.await().err()).doesNotContain("\tat ", "Exception", "failed");
        assertThat(children).hasSize(1).noneMatch(ProcessHandle::isAlive);
        assertThat(temporary.toFile().list()).noneMatch(name -> name.startsWith("jointly-demo"));
    }

    /** Runs a command from the archive. No word of it may hold a space. */
    private static Exit trainer(String command) throws IOException, InterruptedException {
        return shell.run(Stream.concat(Stream.of(home.resolve("jointly")), Stream.of(command.split(" ")))
                        .toArray())
                .succeeded();
    }

    private static byte[] workbook(String name) throws IOException {
        try (InputStream in = ArchivesIT.class.getResourceAsStream("/excel/" + name)) {
            return in.readAllBytes();
        }
    }

    /** This client asks to upgrade to HTTP/2, as an ERP's would. */
    private static Path download(String route, String name) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "api/v1/" + route))
                .header("Authorization", "Bearer " + token)
                .build();
        HttpResponse<Path> answer =
                HttpClient.newHttpClient().send(request, BodyHandlers.ofFile(scratch.resolve(name)));
        assertThat(answer.statusCode()).as(route).isEqualTo(200);
        return answer.body();
    }

    /** Of a CSV file, or of all the parts of a zip. */
    private static String textOf(Path file) throws IOException {
        if (file.toString().endsWith(".csv")) {
            return Files.readString(file);
        }
        StringBuilder text = new StringBuilder();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                text.append(new String(zip.getInputStream(part).readAllBytes(), UTF_8));
            }
        }
        return text.toString();
    }

    private static Exit remote(Object... args) {
        return Exit.of(Stream.concat(Stream.of(args), Stream.of("--server", url, "--token", token))
                .toArray());
    }

    private static List<String> needed() {
        return server.get("/training/needed").get("items").findValuesAsText("group");
    }

    private static Map<String, Double> lines(JsonNode decision) {
        return decision.get("lines")
                .valueStream()
                .collect(Collectors.toMap(
                        line -> line.get("sku").asText(),
                        line -> line.get("quantity").asDouble()));
    }

    private static Path unpack(String module) throws IOException, InterruptedException {
        try (Stream<Path> built = Files.list(Shell.CHECKOUT.resolve(module + "/target"))) {
            Path archive = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException(module + " has no archive. Run mvn package first."));
            shell.run("tar", "-xzf", archive).succeeded();
            return scratch.resolve(archive.getFileName().toString().replace(".tar.gz", ""));
        }
    }
}
