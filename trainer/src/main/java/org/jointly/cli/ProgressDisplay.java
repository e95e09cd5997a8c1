package org.jointly.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jointly.training.TrainingProgress;
import org.jspecify.annotations.Nullable;

/** A progress bar for each stage of training: redrawn in place on a terminal, and a line now and then in a log. */
final class ProgressDisplay implements TrainingProgress, AutoCloseable {
    private static final int WIDTH = 78;
    private static final int TERMINAL_MILLIS = 250;
    private static final int LOG_MILLIS = 10_000;

    private final PrintWriter err;
    private final boolean terminal = isTerminal();
    private @Nullable ProgressBar bar;
    private String lastLine = "";

    ProgressDisplay(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void report(String stage, int done, int total) {
        if (bar == null || !bar.getTaskName().strip().equals(stage)) {
            close();
            bar = new ProgressBarBuilder()
                    .setTaskName(String.format(Locale.ROOT, "%-11s", stage))
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ZERO)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(terminal ? TERMINAL_MILLIS : LOG_MILLIS)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
        bar.stepTo(done);
    }

    @Override
    public void note(String sentence) {
        close();
        err.println(sentence);
        err.flush();
    }

    /** Ends the current bar. */
    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            err.print(terminal ? System.lineSeparator() : "");
            err.flush();
        }
    }

    private synchronized void draw(String line) {
        if (line.equals(lastLine)) {
            return;
        }
        lastLine = line;
        err.print(terminal ? "\r" + line : line.strip() + System.lineSeparator());
        err.flush();
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
    private static boolean isTerminal() {
        return System.console() != null && !"dumb".equals(System.getenv("TERM"));
    }
}
