package org.jointly.forecast;

/** Collects features in order. Each is kept within the range that a network is trained on, and an unknown one is 0. */
final class FeatureRow {
    private static final double LIMIT = 3;

    private final float[] values;
    private int next;

    FeatureRow(int length) {
        values = new float[length];
    }

    void add(double... features) {
        for (double feature : features) {
            values[next++] = Double.isNaN(feature) ? 0 : (float) Math.max(-LIMIT, Math.min(LIMIT, feature));
        }
    }

    void addLog(double ratio) {
        add(Math.log(ratio));
    }

    void skip(int count) {
        next += count;
    }

    float[] finished() {
        if (next != values.length) {
            throw new IllegalStateException(next + " features were given, and " + values.length + " are needed");
        }
        return values;
    }
}
