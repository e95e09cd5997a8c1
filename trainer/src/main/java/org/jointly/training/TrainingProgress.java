package org.jointly.training;

/** Hears how far training is, on the thread that runs it. */
@FunctionalInterface
public interface TrainingProgress {
    TrainingProgress NONE = (stage, done, total) -> {};

    /** {@code done} of a stage's {@code total} parts are finished. */
    void report(String stage, int done, int total);

    /** Something that the user should know, as a sentence. */
    default void note(String sentence) {}
}
