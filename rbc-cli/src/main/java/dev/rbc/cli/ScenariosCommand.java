package dev.rbc.cli;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.equity.ScenarioFolder;
import dev.rbc.io.equity.ScenarioValues;
import dev.rbc.study.kinds.equity.LoadedFunds;
import dev.rbc.study.kinds.equity.ScenarioStudy;
import dev.rbc.study.render.OutputFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rbc scenarios}. */
@Command(name = "scenarios", description = "Write a study's scenarios, a file for each fund and yield.")
final class ScenariosCommand implements Callable<Integer> {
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
            description = "Where to write FUND.csv for each fund, and any yields. It is made if need be.")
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
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InvalidInputException("--output " + folder, "is a file; give a folder");
        }
        FundScenarios scenarios = loaded.scenarios();
        var output = ScenarioFolder.of(folder, loaded.funds(), loaded.simulation(), scenarios.months(), values);
        output.files().keySet().forEach(path -> OutputFile.of("--output", path, study.inputs()));
        output.write();
        output.files().forEach((path, content) -> spec.commandLine().getOut().println(path + ": " + content));
        PrintWriter err = spec.commandLine().getErr();
        study.notes().forEach(warning -> err.println("Warning: " + warning));
        loaded.calibrationWarnings().forEach(warning -> err.println("Warning: " + warning));
        scenarios.notes().forEach(note -> err.println("Note: " + note));
        return 0;
    }
}
