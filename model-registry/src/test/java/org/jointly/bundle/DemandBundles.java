package org.jointly.bundle;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jointly.forecast.DemandNetwork;
import org.jointly.forecast.JoinedScore;
import org.jointly.onnx.DemandGraph;
import org.jointly.onnx.Layer;

/** Small demand networks that are made without training. Each claims a perfect record, which nothing may believe. */
public final class DemandBundles {
    private DemandBundles() {}

    /** Multiplies every mean. One above 1 earns a weight where sales keep rising, and one of 1 never does. */
    public static DemandBundle times(double factor, LocalDate unseenFrom) {
        return constant(new float[] {(float) Math.log(factor), 0, 0}, unseenFrom);
    }

    /** Passes the upload checks, and forecasts many times the demand. */
    public static DemandBundle wild(LocalDate unseenFrom) {
        return times(50, unseenFrom);
    }

    /** Has sound checksums and operators, and is refused when it is loaded. */
    public static DemandBundle notFinite(LocalDate unseenFrom) {
        return constant(new float[] {Float.NaN, 0, 0}, unseenFrom);
    }

    public static DemandBundle of(byte[] onnx, LocalDate unseenFrom) {
        return DemandBundle.of(
                new DemandCard(
                        DemandNetwork.FEATURE_SET,
                        unseenFrom.minusWeeks(52),
                        unseenFrom,
                        10,
                        new JoinedScore(13, 1, 0, 0, 1, "")),
                new Provenance("a test", Instant.EPOCH, 1, Map.of()),
                onnx);
    }

    private static DemandBundle constant(float[] corrections, LocalDate unseenFrom) {
        Layer layer = new Layer(new float[DemandNetwork.INPUTS * DemandNetwork.OUTPUTS], corrections);
        return of(DemandGraph.write(List.of(List.of(layer))), unseenFrom);
    }
}
