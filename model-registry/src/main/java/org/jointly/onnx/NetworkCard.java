package org.jointly.onnx;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What a bundle's manifest says of its network.
 *
 * @param training how it was trained, for people to read: the settings, the device, the last loss
 */
public record NetworkCard(NetworkRule rule, Calibration calibration, Map<String, Object> training) {
    public NetworkCard {
        Objects.requireNonNull(rule, "rule");
        Objects.requireNonNull(calibration, "calibration");
        training = Collections.unmodifiableMap(new TreeMap<>(training));
    }

    /**
     * The policy's discounted cost before and after calibration, on the same fresh demand. "Before" is the paper's
     * extraction: z* from the network alone, and an order when N(x) ≤ ε.
     *
     * @param epsilon the paper's ε, with its sign, in money a year
     * @param networkOrderUpTo z* as the network gave it
     * @param orderUpToSource where the calibrated order-up-to vector came from
     */
    public record Calibration(
            double costBefore,
            double stdErrorBefore,
            double costAfter,
            double stdErrorAfter,
            double epsilon,
            List<Double> networkOrderUpTo,
            String orderUpToSource) {
        public Calibration {
            networkOrderUpTo = List.copyOf(networkOrderUpTo);
        }
    }
}
