package org.jointly.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sets the forecast beside statsforecast's AutoETS and ADIDA, on series and weeks drawn from the six companies. Not in
 * CI: {@code -Djointly.python} names a Python that has statsforecast.
 */
class ForecastPeersBenchmark {
    private static final double[] QUANTILES = {0.5, 0.75, 0.9, 0.95};
    private static final int[] TOTALS = {3, 6};
    private static final int WEEKS_DRAWN = 10;
    private static final String OURS = "Jointly";
    private static final String BLIND = "Jointly, told no promotions";

    /** A series up to a week, and its next weeks. Its loss is scaled by its mean, so that every series counts. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Trial(String company, double[] past, double[] ahead, Map<String, double[][]> quantiles) {
        double loss(String method) {
            double loss = 0;
            for (int h = 0; h < TOTALS.length; h++) {
                double outcome = Arrays.stream(ahead, 0, TOTALS[h]).sum();
                for (int q = 0; q < QUANTILES.length; q++) {
                    double error = outcome - quantiles.get(method)[h][q];
                    loss += Math.max(QUANTILES[q] * error, (QUANTILES[q] - 1) * error) / TOTALS[h];
                }
            }
            double mean =
                    Arrays.stream(past).filter(sales -> sales >= 0).average().orElseThrow();
            return loss / mean / (TOTALS.length * QUANTILES.length);
        }
    }

    private final List<Trial> trials = new ArrayList<>();
    private final Map<String, Double> seriesASecond = new LinkedHashMap<>();
    private double seconds;
    private int series;

    @Test
    void besideStatsforecast(@TempDir Path folder) throws IOException, InterruptedException {
        String python = System.getProperty("jointly.python");
        assumeTrue(python != null, "-Djointly.python names no Python with statsforecast");
        // Neither side's compiler is timed.
        RealCompanies.NAMES.forEach(company -> draw(company, 0, new Random(0)));
        seconds = 0;
        series = 0;
        Random random = new Random(Long.getLong("jointly.seed", 1));
        for (String company : RealCompanies.NAMES) {
            draw(company, Integer.getInteger("jointly.series", 200) / WEEKS_DRAWN, random);
        }
        seriesASecond.put(OURS, series / seconds);
        String version = askPeers(python, folder);

        System.out.printf("%d forecasts, beside statsforecast %s%n%n", trials.size(), version);
        System.out.println("| Method | " + String.join(" | ", RealCompanies.NAMES)
                + " | Mean | Above Jointly | Series a second |");
        System.out.println("|---|" + "--:|".repeat(RealCompanies.NAMES.size() + 3));
        for (String method : trials.get(0).quantiles().keySet()) {
            System.out.println(row(method));
        }
    }

    /** Every item of the company is forecast from scratch in each week drawn, which is what is timed. */
    private void draw(String company, int eachWeek, Random random) {
        List<GroupSeries> site = RealCompanies.read(company, true);
        List<GroupSeries> blind = RealCompanies.read(company, false);
        List<ItemSeries> items =
                site.stream().flatMap(group -> group.items().stream()).toList();
        int weeks = items.get(0).netSales().length;
        for (int drawn = 0; drawn < WEEKS_DRAWN; drawn++) {
            int week = random.nextInt(RealCompanies.WARM_UP, weeks - TOTALS[1] + 1);
            LocalDate monday = items.get(0).firstWeek().plusWeeks(week);
            double start = ForecastSpeedBenchmark.processorSeconds();
            List<ItemForecast> ours = forecast(site, monday);
            seconds += ForecastSpeedBenchmark.processorSeconds() - start;
            series += ours.size();
            List<ItemForecast> without = forecast(blind, monday);
            int wanted = trials.size() + eachWeek;
            for (int tries = 0; trials.size() < wanted && tries < 10 * eachWeek; tries++) {
                int i = random.nextInt(items.size());
                double[] sales = items.get(i).netSales();
                double[] past = Arrays.stream(sales, 0, week)
                        .dropWhile(sold -> !(sold > 0))
                        .toArray();
                double[] ahead = Arrays.copyOfRange(sales, week, week + TOTALS[1]);
                if (Arrays.stream(past).filter(sold -> sold >= 0).count() >= 26
                        && Arrays.stream(ahead).allMatch(sold -> sold >= 0)) {
                    Trial trial = new Trial(company, past, ahead, new LinkedHashMap<>());
                    trial.quantiles().put(OURS, quantiles(ours.get(i)));
                    trial.quantiles().put(BLIND, quantiles(without.get(i)));
                    trials.add(trial);
                }
            }
        }
    }

    private static List<ItemForecast> forecast(List<GroupSeries> site, LocalDate monday) {
        List<GroupSeries> known =
                site.stream().map(group -> group.asKnownOn(monday)).toList();
        SiteForecaster forecaster = SiteForecaster.learn(known, monday);
        return known.stream()
                .flatMap(group -> forecaster.forecast(group, monday).items().stream())
                .toList();
    }

    private static double[][] quantiles(ItemForecast forecast) {
        return Arrays.stream(TOTALS)
                .mapToObj(weeks -> Arrays.stream(QUANTILES)
                        .map(DemandOverWeeks.of(forecast, 0, weeks)::quantile)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The peers give a mean and a variance for each total, which become quantiles just as Jointly's do. */
    private String askPeers(String python, Path folder) throws IOException, InterruptedException {
        ObjectMapper json = new ObjectMapper();
        Path script = folder.resolve("peers.py");
        try (InputStream text = getClass().getResourceAsStream("peers.py")) {
            Files.copy(text, script);
        }
        Path question = folder.resolve("question.json");
        Path answer = folder.resolve("answer.json");
        json.writeValue(
                question.toFile(),
                Map.of(
                        "totals",
                        TOTALS,
                        "series",
                        trials.stream().map(Trial::past).toList()));
        Process process = new ProcessBuilder(python, script.toString(), question.toString(), answer.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        int exit = process.waitFor();
        assertThat(exit).as(Files.readString(folder.resolve("log"))).isZero();
        JsonNode peers = json.readTree(answer.toFile());
        for (JsonNode peer : peers.get("methods")) {
            String name = peer.get("name").asText();
            seriesASecond.put(name, trials.size() / peer.get("seconds").asDouble());
            for (int k = 0; k < trials.size(); k++) {
                double step = Arrays.stream(trials.get(k).past()).anyMatch(sold -> sold % 1 > 0) ? 0.01 : 1;
                double[][] quantiles = new double[TOTALS.length][];
                for (int h = 0; h < TOTALS.length; h++) {
                    JsonNode moments = peer.get("totals").get(k).get(h);
                    DemandOverWeeks demand = new DemandOverWeeks(
                            moments.get(0).asDouble(), moments.get(1).asDouble(), 0, step);
                    quantiles[h] =
                            Arrays.stream(QUANTILES).map(demand::quantile).toArray();
                }
                trials.get(k).quantiles().put(name, quantiles);
            }
        }
        return peers.get("version").asText();
    }

    private String row(String method) {
        String byCompany = RealCompanies.NAMES.stream()
                .map(company -> String.format(
                        Locale.ROOT,
                        "%.3f",
                        mean(
                                trials.stream()
                                        .filter(trial -> trial.company().equals(company))
                                        .toList(),
                                method)))
                .collect(Collectors.joining(" | "));
        double gap = mean(trials, method) - mean(trials, OURS);
        double squares = trials.stream()
                .mapToDouble(trial -> Math.pow(trial.loss(method) - trial.loss(OURS) - gap, 2))
                .sum();
        Double speed = seriesASecond.get(method);
        return String.format(
                Locale.ROOT,
                "| %s | %s | %.3f | %+.1f%% ± %.1f | %s |",
                method,
                byCompany,
                mean(trials, method),
                100 * gap / mean(trials, OURS),
                100 * Math.sqrt(squares) / trials.size() / mean(trials, OURS),
                speed == null ? "" : String.format(Locale.ROOT, "%,.0f", speed));
    }

    private static double mean(List<Trial> some, String method) {
        return some.stream().mapToDouble(trial -> trial.loss(method)).average().orElseThrow();
    }
}
