package org.jointly.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jointly.benchmark.AuthorsStudy;
import org.jointly.benchmark.BenchmarkReport;
import org.jointly.benchmark.CompaniesStudy;
import org.jointly.benchmark.CompaniesStudy.StudyPart;
import org.jointly.benchmark.DemandNetworkStudy;
import org.jointly.benchmark.ImportStudy;
import org.jointly.benchmark.NeuralBenchmark;
import org.jointly.benchmark.NeuralSpeed;
import org.jointly.benchmark.OptimumStudy;
import org.jointly.benchmark.PaperProblem;
import org.jointly.benchmark.PlannerStudy;
import org.jointly.benchmark.PolicyBenchmark;
import org.jointly.benchmark.ResultFolder;
import org.jointly.benchmark.SpeedStudy;
import org.jointly.benchmark.TermsStudy;
import org.jointly.benchmark.UncalibratedStudy;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "benchmark",
        description = "Measure the policies on the paper's 43 problems, or on companies' sales. A stopped run resumes.")
final class BenchmarkCommand implements Runnable {
    private static final int AUTHORS_PATHS = 2_000;
    private static final int GENERATED_PROBLEMS = 30;

    enum Study {
        POLICIES,
        AUTHORS,
        OPTIMUM,
        COMPANIES,
        DEMAND_NETWORK,
        SPEED,
        IMPORT,
        NEURAL_SPEED,
        UNCALIBRATED,
        PLANNER,
        TERMS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @CommandLine.Parameters(
            paramLabel = "PROBLEM",
            description =
                    "Names such as d2-base, or their starts such as d12. For companies, their folders. Default: all.")
    private List<String> problems = new ArrayList<>();

    @Option(
            names = "--policies",
            split = ",",
            paramLabel = "NAME",
            description = "Default: the six heuristics and exact. neural takes about a minute a problem.")
    private List<String> policies = new ArrayList<>();

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description =
                    "policies (the default): tuned costs. authors: the paper's own parameters. optimum: cost-rate against exact on generated problems. companies: back-tests of the companies in --data. demand-network: neural-forecast against forecast on those. speed: timings. import: reading a generated company. neural-speed: the network's timings. uncalibrated: the network of --preset weekly, unaided. planner: forecast with demand known. terms: forecast under lost sales and further terms.")
    private Study study = Study.POLICIES;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "For companies and demand-network: holds a folder of files for each.")
    private @Nullable Path data;

    @Option(
            names = "--parts",
            split = ",",
            paramLabel = "NAME",
            description = "For companies: costs, contest (vn2 with lost sales) or fill-rates. Default: all.")
    private List<StudyPart> parts = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = "--work",
            paramLabel = "DIR",
            description = "Where finished results are kept. Default: ${DEFAULT-VALUE}.")
    private Path work = Path.of("jointly-benchmark");

    @Option(names = "--fresh", description = "Measure again what is already kept there.")
    private boolean fresh;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write the tables to this Markdown file.")
    private @Nullable Path out;

    @Mixin
    private Output output;

    @Override
    public void run() {
        boolean onCompanies = study == Study.COMPANIES || study == Study.DEMAND_NETWORK;
        List<PaperProblem> references = PaperProblem.select(onCompanies ? List.of() : problems);
        if ((data != null && !onCompanies) || (!parts.isEmpty() && study != Study.COMPANIES)) {
            throw new InputException((parts.isEmpty() ? "--data" : "--parts")
                    + " is read only by --study companies. Add that, or leave it out.");
        }
        policies.forEach(PolicyNames::require);
        if (out != null) {
            Output.checkWritable(out);
        }
        ResultFolder folder = new ResultFolder(work, fresh, output::progress);
        BenchmarkReport report = switch (study) {
            case POLICIES -> policies(references, folder);
            case UNCALIBRATED -> UncalibratedStudy.run(references, seed, folder);
            case AUTHORS -> AuthorsStudy.run(references, AUTHORS_PATHS, seed, folder);
            case OPTIMUM -> OptimumStudy.run(GENERATED_PROBLEMS, seed, folder);
            case COMPANIES -> companies(folder);
            case DEMAND_NETWORK -> DemandNetworkStudy.run(companyFolder(), problems, seed, folder);
            case NEURAL_SPEED -> NeuralSpeed.run(seed, output::progress);
            case TERMS -> TermsStudy.run(seed, folder);
            case PLANNER -> PlannerStudy.run(references, seed, folder);
            case IMPORT -> ImportStudy.run(work, ImportStudy.LINES, output::progress);
            case SPEED -> SpeedStudy.run(seed, output::progress);
        };
        if (out != null) {
            Output.write(out, report.markdown().getBytes(StandardCharsets.UTF_8));
        }
        if (output.json()) {
            output.printJson(Map.of("results", report.results()));
        } else {
            output.out().print(report.markdown());
        }
    }

    private Path companyFolder() {
        if (data == null || !policies.isEmpty()) {
            throw new InputException("--study " + study + " needs --data, the folder of the companies, and takes no"
                    + " --policies. To choose policies, use the backtest command.");
        }
        return data;
    }

    private BenchmarkReport companies(ResultFolder folder) {
        return CompaniesStudy.run(
                companyFolder(),
                problems,
                parts.isEmpty() ? Set.of(StudyPart.values()) : Set.copyOf(parts),
                seed,
                folder,
                output::progress);
    }

    private BenchmarkReport policies(List<PaperProblem> references, ResultFolder folder) {
        List<String> chosen = policies.isEmpty()
                ? Stream.concat(PolicyNames.HEURISTICS.stream(), Stream.of(PolicyNames.EXACT))
                        .toList()
                : policies.stream().distinct().toList();
        List<String> tuned =
                chosen.stream().filter(name -> !name.equals(PolicyNames.NEURAL)).toList();
        if (tuned.isEmpty()) {
            return NeuralBenchmark.run(references, seed, folder);
        }
        BenchmarkReport report = PolicyBenchmark.run(references, tuned, seed, folder);
        return tuned.equals(chosen) ? report : report.followedBy(NeuralBenchmark.run(references, seed, folder));
    }
}
