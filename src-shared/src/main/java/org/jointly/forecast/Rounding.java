package org.jointly.forecast;

/** Cuts numbers to five significant digits or so, which keeps what is stored short. */
final class Rounding {
    private Rounding() {}

    static double of(double value) {
        double size = Math.abs(value);
        if (size >= 1e4) {
            return Math.rint(value);
        }
        double scale = size >= 100 ? 1e2 : size >= 1 ? 1e4 : size >= 0.01 ? 1e6 : 1e9;
        return Math.rint(value * scale) / scale + 0.0;
    }

    /** In place. */
    static double[] of(double[] values) {
        for (int k = 0; k < values.length; k++) {
            values[k] = of(values[k]);
        }
        return values;
    }
}
