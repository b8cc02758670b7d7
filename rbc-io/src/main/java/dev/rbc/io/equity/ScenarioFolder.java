package dev.rbc.io.equity;

import static dev.rbc.checks.Checks.show;

import dev.rbc.c3.equity.AcademyGenerator;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.TreasuryYields;
import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.CsvOutput;
import dev.rbc.simulation.Simulation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The files of one set of scenarios, in the Academy's layout: FUND.csv for each fund, and UST_3m.csv and the like for
 * each term of any Treasury yields. With the Academy's generator come its own nine funds, and scenario-numbers.csv. A
 * fund of the caller's keeps its name if one of those nine needs the same file. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class ScenarioFolder {
    private static final Pattern FILE_NAME = Pattern.compile("(?U)\\w[\\w .+&()-]*");

    private final Path folder;
    private final Map<Path, String> files = new LinkedHashMap<>();

    /** Each writes some of the files, given their drafts. */
    private final List<Consumer<Function<Path, CsvOutput>>> writers = new ArrayList<>();

    private ScenarioFolder(Path folder) {
        this.folder = folder;
    }

    /**
     * Names the files, and makes the folder if need be.
     *
     * @param months from 1 to 1,800
     * @param values how funds are written; they are after their expenses
     * @throws InvalidInputException if a fund's name cannot be a file's, or the funds cannot give such scenarios
     * @throws IOException if the folder cannot be made or written
     */
    public static ScenarioFolder of(Path folder, Funds funds, Simulation simulation, int months, ScenarioValues values)
            throws IOException {
        FundScenarios scenarios = funds.scenarios(simulation, months);
        ScenarioFolder plan = new ScenarioFolder(folder);
        String size = String.format(Locale.ROOT, "%,d scenarios of %d months, ", scenarios.scenarios(), months);
        String written = size + "values: " + values.name().toLowerCase(Locale.ROOT);
        String seed = funds.hasRandomFund() ? ", seed: " + simulation.seed() : "";
        plan.addFunds(scenarios, funds.names(), values, fund -> {
            double expense = funds.expense(fund);
            return written + seed + (expense > 0 ? ", after its expense of " + Warnings.percent(expense) : "");
        });
        scenarios.treasuryYields().ifPresent(yields -> plan.addYields(yields, size));
        funds.academyGenerator().ifPresent(generator -> plan.addNumbers(generator, scenarios.scenarios()));
        plan.requireNames(funds.names());
        Files.createDirectories(folder);
        if (funds.academyGenerator().isPresent()) {
            Funds own = funds.academyGenerator().get().funds();
            boolean oneCase = ignoresCase(folder);
            List<String> free = own.names().stream()
                    .filter(name -> funds.names().stream()
                            .noneMatch(taken -> oneCase ? taken.equalsIgnoreCase(name) : taken.equals(name)))
                    .toList();
            plan.addFunds(own.scenarios(simulation, months), free, values, fund -> written + ", the generator's own");
        }
        return plan;
    }

    /** Each file that {@link #write} makes, with a few words on what it holds. */
    public Map<Path, String> files() {
        return Collections.unmodifiableMap(files);
    }

    /**
     * Replaces all the files together or none of them, in constant memory.
     *
     * @throws IOException if one cannot be written
     * @throws java.util.concurrent.CancellationException if the thread is interrupted or Java is told to stop
     */
    public void write() throws IOException {
        try (DraftFiles drafts = new DraftFiles()) {
            Map<Path, CsvOutput> outputs = new HashMap<>();
            for (Path file : files.keySet()) {
                outputs.put(file, drafts.open(file));
            }
            writers.forEach(writer -> writer.accept(file -> Objects.requireNonNull(outputs.get(file))));
            drafts.commit();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    private void addFunds(
            FundScenarios scenarios, List<String> names, ScenarioValues values, Function<String, String> content) {
        Map<String, Path> paths = new LinkedHashMap<>();
        for (String fund : names) {
            if (!FILE_NAME.matcher(fund).matches()) {
                throw misnamed(fund);
            }
            paths.put(fund, add(fund, content.apply(fund)));
        }
        writers.add(drafts -> {
            Map<String, CsvOutput> outputs = new HashMap<>();
            paths.forEach((fund, path) -> outputs.put(fund, drafts.apply(path)));
            ScenarioRows.writeFunds(scenarios, values, outputs);
        });
    }

    private void addYields(TreasuryYields yields, String size) {
        List<Path> paths = yields.terms().stream()
                .map(term -> add(
                        "UST_" + (term < 1 ? show(Math.rint(1200 * term) / 100) + "m" : show(term) + "y"),
                        size + "Treasury yields"))
                .toList();
        writers.add(drafts ->
                ScenarioRows.writeYields(yields, paths.stream().map(drafts).toList()));
    }

    private void addNumbers(AcademyGenerator generator, int rows) {
        Path path = add("scenario-numbers", "the Academy's number of each row");
        writers.add(drafts -> {
            CsvOutput csv = drafts.apply(path).textRow(List.of("row", "scenario_number"));
            for (int row = 0; row < rows; row++) {
                csv.integer(row + 1L)
                        .integer(generator.scenarioNumbers().get(row))
                        .endRow();
            }
        });
    }

    private Path add(String name, String content) {
        Path path = folder.resolve(name + ".csv");
        if (files.put(path, content) != null) {
            throw misnamed(name);
        }
        return path;
    }

    /** Names that differ only in case would be one file on many machines. */
    private void requireNames(List<String> funds) {
        for (int i = funds.size() - 1; i >= 0; i--) {
            String name = funds.get(i) + ".csv";
            if (files.keySet().stream()
                            .filter(file -> name.equalsIgnoreCase(String.valueOf(file.getFileName())))
                            .count()
                    > 1) {
                throw misnamed(funds.get(i));
            }
        }
    }

    private static boolean ignoresCase(Path folder) throws IOException {
        Path probe = Files.createTempFile(folder, ".rbc-", ".part");
        try {
            return Files.exists(
                    probe.resolveSibling(String.valueOf(probe.getFileName()).toUpperCase(Locale.ROOT)));
        } finally {
            Files.delete(probe);
        }
    }

    private static InvalidInputException misnamed(String fund) {
        return new InvalidInputException(
                "The fund '" + fund + "'", "cannot give its name to a file of its own; rename it");
    }
}
