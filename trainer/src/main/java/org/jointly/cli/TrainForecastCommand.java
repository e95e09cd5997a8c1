package org.jointly.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.jointly.bsde.Torch;
import org.jointly.bsde.TrainingException;
import org.jointly.bundle.DemandBundle;
import org.jointly.bundle.DemandCard;
import org.jointly.company.Company;
import org.jointly.demand.DemandReport;
import org.jointly.demand.DemandTraining;
import org.jointly.forecast.CompanySeries;
import org.jointly.forecast.EventsFile;
import org.jointly.forecast.JoinedScore;
import org.jointly.forecast.PlannerInput;
import org.jointly.forecast.SitePast;
import org.jointly.forecast.SiteSample;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "train-forecast",
        description = "Train the demand network on all of a company's sales, for the policy neural-forecast.",
        sortOptions = false)
final class TrainForecastCommand implements Callable<Integer> {
    @Mixin
    private CompanyFlags files;

    @Mixin
    private EventFlags events;

    @Option(names = "--out", paramLabel = "FILE", description = "The bundle to write. Default: ${DEFAULT-VALUE}")
    private Path out = Path.of("network.zip");

    @Option(names = "--report", paramLabel = "FILE", description = "Also write a training report, as one HTML page.")
    private @Nullable Path report;

    @Option(names = "--seed", paramLabel = "N", description = "One seed gives one result. Default: ${DEFAULT-VALUE}")
    private long seed = 1;

    @Option(names = "--device", paramLabel = "NAME", description = "auto (the default), cpu or cuda.")
    private Torch.Choice device = Torch.Choice.AUTO;

    @Mixin
    private Output output;

    /** @param saving the share of the plain forecast's loss that the blend saved in the weeks held back */
    record Result(
            String bundle,
            int items,
            LocalDate trainedFrom,
            LocalDate unseenFrom,
            int heldBackWeeks,
            double weight,
            double saving,
            String verdict) {}

    @Override
    public Integer call() {
        checkResult(out);
        if (report != null) {
            checkResult(report);
            if (report.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize())) {
                throw new InputException(report + " is named twice, and would be overwritten. Choose another name.");
            }
        }
        try {
            show(train(read()));
            return ExitCode.OK;
        } catch (TrainingException e) {
            output.progress(String.valueOf(e.getMessage()));
            return ExitCode.SOFTWARE;
        }
    }

    private void checkResult(Path file) {
        Output.checkWritable(file);
        files.checkNotAnInput(file);
        events.checkNotAnInput(file);
    }

    private SitePast read() {
        Company company = files.readForDemand();
        files.report(company, output.err());
        PlannerInput input = EventsFile.input(events.read(company, files.readOptions(), output.err()));
        return new SitePast(SiteSample.of(CompanySeries.of(company, input)));
    }

    private DemandBundle train(SitePast past) {
        DemandTraining training = DemandTraining.of(device, seed);
        output.progress("Training on " + training.torch().description() + ".");
        try (ProgressDisplay display = new ProgressDisplay(output.err())) {
            return training.train(past, files.today(), display);
        }
    }

    private void show(DemandBundle bundle) {
        Output.write(out, bundle.toBytes());
        output.progress("Wrote " + out + ".");
        if (report != null) {
            Output.write(report, DemandReport.html(bundle).getBytes(StandardCharsets.UTF_8));
            output.progress("Wrote " + report + ".");
        }
        DemandCard card = bundle.card();
        JoinedScore score = card.heldBack();
        if (output.json()) {
            output.printJson(new Result(
                    out.toString(),
                    card.items(),
                    card.trainedFrom(),
                    card.unseenFrom(),
                    score.weeks(),
                    score.weight(),
                    score.saving(),
                    score.describe()));
        } else {
            output.out().println(DemandReport.summary(card));
            output.out().println("To use it, add --network " + out + " to plan.");
        }
    }
}
