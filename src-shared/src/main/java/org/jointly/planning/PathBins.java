package org.jointly.planning;

/** One figure on every sample path. Paths on which it is about the same share a bin, so costs are worked out once a bin. */
final class PathBins {
    static final int MOST = 32;

    /** By path. */
    final byte[] bin;

    /** By bin, the figure's mean. */
    final double[] mean;

    /** @param step no bin is narrower */
    PathBins(double[] byPath, double step) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : byPath) {
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        double perWidth = 1 / Math.max(step, (most - least) / (MOST - 1));
        bin = new byte[byPath.length];
        mean = new double[(int) ((most - least) * perWidth + 0.5) + 1];
        int[] count = new int[mean.length];
        for (int path = 0; path < byPath.length; path++) {
            int place = (int) ((byPath[path] - least) * perWidth + 0.5);
            bin[path] = (byte) place;
            mean[place] += byPath[path];
            count[place]++;
        }
        for (int b = 0; b < mean.length; b++) {
            mean[b] /= Math.max(1, count[b]);
        }
    }

    /** By bin, the share of all paths that lie in it and stand from {@code from} to before {@code to} in {@code order}. */
    double[] shares(int[] order, int from, int to) {
        double[] shares = new double[mean.length];
        double each = 1.0 / bin.length;
        for (int k = from; k < to; k++) {
            shares[bin[order[k]]] += each;
        }
        return shares;
    }
}
