package org.jointly.tables;

import java.util.List;
import org.jointly.problem.InputException;

/** A reading that waits for a person to say what some columns hold. */
public final class StoppedReadingException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient TableSample sample;
    private final transient List<ColumnDoubt> doubts;

    StoppedReadingException(String message, TableSample sample, List<ColumnDoubt> doubts) {
        super(message);
        this.sample = sample;
        this.doubts = List.copyOf(doubts);
    }

    public TableSample sample() {
        return sample;
    }

    /** None when the trouble is a column that is missing, or named wrongly in the mapping. */
    public List<ColumnDoubt> doubts() {
        return doubts;
    }
}
