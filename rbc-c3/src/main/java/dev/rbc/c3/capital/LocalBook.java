package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioRange;
import java.util.List;

/** A book in one part, on this machine. */
record LocalBook(Book book, Runner runner) implements BookRunner {
    LocalBook {
        check().present("book", book).present("runner", runner).orThrow();
    }

    @Override
    public <T> List<T> run(ScenarioRange range, long bytesPerScenario, Task<T> task, Addition<T> addition) {
        return List.of(task.run(book, range, runner));
    }

    @Override
    public boolean isWhole() {
        return true;
    }

    @Override
    public void announce(String sentence) {
        runner.announce(sentence);
    }
}
