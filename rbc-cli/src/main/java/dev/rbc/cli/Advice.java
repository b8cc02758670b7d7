package dev.rbc.cli;

import dev.rbc.simulation.ProgressListener;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;

/** Prints each piece of advice about a long run once, whether or not there is a progress bar. */
final class Advice implements ProgressListener {
    private final PrintStream errors;
    private final ProgressListener bar;
    private final Set<String> given = new HashSet<>();

    Advice(PrintStream errors, ProgressListener bar) {
        this.errors = errors;
        this.bar = bar;
    }

    @Override
    public void onProgress(double shareDone) {
        bar.onProgress(shareDone);
    }

    @Override
    public synchronized void onAdvice(String sentence) {
        if (given.add(sentence)) {
            errors.println("Note: " + sentence.replace("`", ""));
        }
    }
}
