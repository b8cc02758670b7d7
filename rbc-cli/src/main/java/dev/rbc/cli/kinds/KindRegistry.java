package dev.rbc.cli.kinds;

import dev.rbc.cli.reproduce.Check;
import java.util.List;
import java.util.concurrent.Callable;

/** What one model adds to the command. List each registry in {@link Kinds}. It is made on every start: keep it cheap. */
public interface KindRegistry {
    /** Its kinds of study. */
    List<StudyKind> kinds();

    /** Its published figures for {@code rbc reproduce}. */
    List<Check> checks();

    /**
     * Further subcommands: new instances of picocli {@code @Command} classes that return the exit status. Mix in
     * {@link dev.rbc.cli.Execution} for {@code --threads}, print through {@code spec.commandLine().getOut()}, and
     * write files with {@link dev.rbc.cli.OutputFile}. An {@code InvalidInputException} exits with 2.
     */
    default List<Callable<Integer>> commands() {
        return List.of();
    }
}
