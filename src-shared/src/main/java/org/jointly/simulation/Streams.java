package org.jointly.simulation;

import java.util.SplittableRandom;

/** Independent streams of random numbers from one seed. */
public final class Streams {

    private Streams() {}

    /** The stream with this number. Policies that are given the same seed and number meet the same demand. */
    public static SplittableRandom of(long seed, long number) {
        return new SplittableRandom(seed(seed, number));
    }

    /** A seed for one purpose, unrelated to {@code seed} itself and to those for other purposes. */
    public static long seed(long seed, long purpose) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + purpose).nextLong();
    }
}
