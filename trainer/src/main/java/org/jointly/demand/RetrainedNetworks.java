package org.jointly.demand;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jointly.bsde.TrainingException;
import org.jointly.forecast.NetworkBlend;
import org.jointly.forecast.NetworkExamples;
import org.jointly.forecast.NetworkForecaster;
import org.jointly.forecast.SitePast;
import org.jointly.onnx.DemandGraph;
import org.jointly.onnx.Provider;
import org.jointly.problem.InputException;
import org.jointly.training.TrainingProgress;

/**
 * The demand networks that a site would have had in a back-test. Each is trained on the weeks before its own first one,
 * and runs in ONNX Runtime. The weeks of training follow the calendar, so they do not depend on the order of the calls.
 */
public final class RetrainedNetworks implements Function<LocalDate, NetworkBlend>, AutoCloseable {
    /** The weeks from one training to the next. */
    public static final int WEEKS = 12;

    private final Supplier<DemandTraining> training;
    private final SitePast past;
    private final Consumer<String> progress;
    private final Map<LocalDate, NetworkForecaster> networks = new HashMap<>();

    /** Nothing is loaded or trained until a network is asked for. */
    public RetrainedNetworks(Supplier<DemandTraining> training, SitePast past, Consumer<String> progress) {
        this.training = training;
        this.past = past;
        this.progress = progress;
    }

    /** The network that was in use on this Monday, with the weight that it had earned by then. */
    @Override
    public NetworkBlend apply(LocalDate monday) {
        LocalDate trained = monday.minusWeeks(Math.floorMod(Math.floorDiv(monday.toEpochDay() + 3, 7), WEEKS));
        try {
            return NetworkBlend.earned(asOf(trained), past, monday);
        } catch (InputException | TrainingException none) {
            return NetworkBlend.without(String.valueOf(none.getMessage()));
        }
    }

    @Override
    public synchronized void close() {
        networks.values().forEach(forecaster -> ((DemandGraph) forecaster.network()).close());
    }

    private synchronized NetworkForecaster asOf(LocalDate day) {
        return networks.computeIfAbsent(day, monday -> {
            NetworkExamples examples = NetworkExamples.of(past, monday, share -> {});
            progress.accept("Training the demand network as of " + monday + ".");
            DemandGraph graph = DemandGraph.load(training.get().graph(examples, TrainingProgress.NONE), Provider.CPU);
            return new NetworkForecaster("network-" + monday, examples.unseenFrom(), graph);
        });
    }
}
