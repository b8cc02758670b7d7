package dev.rbc.cli;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.equity.ScenarioFile;
import dev.rbc.io.equity.ScenarioValues;
import dev.rbc.study.kinds.equity.LoadedFunds;
import dev.rbc.study.kinds.equity.ScenarioStudy;
import dev.rbc.study.render.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rbc scenarios}. */
@Command(name = "scenarios", description = "Write a study's fund scenarios, a file for each fund.")
final class ScenariosCommand implements Callable<Integer> {
    private static final Pattern FILE_NAME = Pattern.compile("(?U)\\w[\\w .+&()-]*");

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "STUDY",
            description = "A study with funds, fund or model. Its scenarios, seed and months are used too.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "Where to write FUND.csv for each fund. It is made if need be.")
    private Path folder = Path.of("");

    @Option(
            names = "--values",
            paramLabel = "KIND",
            description = "monthly (factors) or cumulative (wealth). Default: monthly.")
    private ScenarioValues values = ScenarioValues.MONTHLY;

    @Override
    public Integer call() throws IOException {
        var study = new ScenarioStudy(file);
        LoadedFunds loaded = study.load();
        FundScenarios scenarios = loaded.scenarios();
        for (var target : targets(scenarios, study).entrySet()) {
            ScenarioFile.write(target.getValue(), scenarios, target.getKey(), values);
            spec.commandLine()
                    .getOut()
                    .printf(
                            Locale.ROOT,
                            "%s: %,d scenarios of %d months, values: %s%s%n",
                            target.getValue(),
                            scenarios.scenarios(),
                            scenarios.months(),
                            values.name().toLowerCase(Locale.ROOT),
                            loaded.funds().hasRandomFund()
                                    ? ", seed: " + loaded.simulation().seed()
                                    : "");
        }
        study.notes().forEach(note -> spec.commandLine().getErr().println("Warning: " + note));
        loaded.calibrationWarnings()
                .forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
        return 0;
    }

    /** Checks every file before any is written. */
    private Map<String, Path> targets(FundScenarios scenarios, ScenarioStudy study) throws IOException {
        Set<String> taken = new HashSet<>();
        for (String fund : scenarios.funds()) {
            if (!FILE_NAME.matcher(fund).matches() || !taken.add(fund.toLowerCase(Locale.ROOT))) {
                throw new InvalidInputException(
                        "The fund '" + fund + "'", "cannot give its name to a file of its own; rename it");
            }
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InvalidInputException("--output " + folder, "is a file; give a folder");
        }
        Files.createDirectories(folder);
        Map<String, Path> targets = new LinkedHashMap<>();
        for (String fund : scenarios.funds()) {
            targets.put(
                    fund,
                    OutputFile.of("--output", folder.resolve(fund + ".csv"), study.inputs())
                            .path());
        }
        return targets;
    }
}
