package dev.rbc.study;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Runner;
import dev.rbc.study.keys.StudyFile;
import dev.rbc.study.kinds.Kinds;
import dev.rbc.study.running.OpenStudy;
import java.nio.file.Path;
import java.util.List;

/**
 * A study that has been read without fault: the YAML that {@code rbc run} takes, with the same result.
 *
 * <pre>{@code
 * StudyResult result = Study.read(Path.of("study.yaml")).run();
 * Estimate surplus = result.estimate("cases[0].required_surplus");
 * result.write(Path.of("report.html"));
 * }</pre>
 *
 * <p>Not thread-safe: read a study for each thread. Only the library implements this interface.
 *
 * @since 0.2
 */
public interface Study {
    /**
     * Reads a study, to be run on every processor.
     *
     * @param file YAML, whose relative paths are taken from its own folder
     * @throws InvalidInputException with the line, key and value of every fault
     */
    static Study read(Path file) {
        return read(file, LocalRunner.onAllProcessors());
    }

    /**
     * Reads a study, to be run by the caller's runner.
     *
     * @param file YAML, whose relative paths are taken from its own folder
     * @param runner owns the threads, progress and cancellation; the figures do not depend on it
     * @throws InvalidInputException with the line, key and value of every fault
     */
    static Study read(Path file, Runner runner) {
        return OpenStudy.of(StudyFile.open(file, runner), Kinds.standard());
    }

    /**
     * Reads a study from text, to be run on every processor.
     *
     * @param yaml the study, of at most 4 MB; JSON is also YAML
     * @param folder where its relative paths start
     * @throws InvalidInputException with the line, key and value of every fault
     */
    static Study parse(String yaml, Path folder) {
        return parse(yaml, folder, LocalRunner.onAllProcessors());
    }

    /**
     * Reads a study from text, to be run by the caller's runner.
     *
     * @param yaml the study, of at most 4 MB; JSON is also YAML
     * @param folder where its relative paths start
     * @param runner owns the threads, progress and cancellation; the figures do not depend on it
     * @throws InvalidInputException with the line, key and value of every fault
     */
    static Study parse(String yaml, Path folder, Runner runner) {
        return OpenStudy.of(StudyFile.parse(yaml, folder, runner), Kinds.standard());
    }

    /** The study's {@code kind}, such as {@code di-ltc}. */
    String kind();

    /** The study's file, if it has one, and each file that it names. */
    List<Path> inputs();

    /**
     * Reads the study's tables and does its work.
     *
     * @throws InvalidInputException for a fault that shows only now, as in a table's rows
     * @throws java.util.concurrent.CancellationException if the runner is cancelled or the thread interrupted
     */
    StudyResult run();

    /**
     * Replays one scenario, period by period, as {@code rbc trace} does.
     *
     * @param scenario from 1, as a study's result numbers them
     * @throws InvalidInputException if the study has no such scenario, or simulates none
     */
    StudyResult trace(long scenario);

    /**
     * Replays one scenario for one case, cell or policy.
     *
     * @param scenario from 1, as a study's result numbers them
     * @param subject the name of the case, cell or policy, or its number from 1
     * @throws InvalidInputException if the study has no such scenario or subject
     */
    StudyResult trace(long scenario, String subject);
}
