package dev.rbc.io.experience;

import static java.util.Objects.requireNonNull;

import dev.rbc.diltc.calibration.CompanyExperience;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.companies.CompanyNames;
import dev.rbc.io.experience.UnusedYear.Reason;
import dev.rbc.io.formats.Row;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Gathers company-years in any order, and makes each company's history from its best run of them. */
final class Histories {
    /** Above this a loss ratio is more often a slip, or a sliver of premium, than experience. */
    static final double EXTREME_LOSS_RATIO = 5;

    private static final int BYTES_PER_YEAR = 800;

    private final double largestLossRatio;
    private final Map<String, Company> companies = new LinkedHashMap<>();
    private final CompanyNames spellings = new CompanyNames();
    private final long mostYears = Runtime.getRuntime().maxMemory() / BYTES_PER_YEAR;
    private long yearsHeld;

    Histories(double largestLossRatio) {
        this.largestLossRatio = largestLossRatio;
    }

    /** NaN stands for a blank. */
    void add(Row row, String name, int year, double premium, double lossRatio) {
        if (++yearsHeld > mostYears) {
            throw row.outOfRoom(mostYears, "company-years");
        }
        Company company = companies.computeIfAbsent(spellings.first(name), key -> new Company(name, new TreeMap<>()));
        Observation earlier = company.years().putIfAbsent(year, new Observation(row.rowNumber(), premium, lossRatio));
        if (earlier != null) {
            throw row.fault("repeats " + year + " for '" + name + "' from row " + earlier.row()
                    + "; set company to the columns that tell the two apart, or filter the rows");
        }
    }

    Experience build(TableSource source) {
        spellings.noteAlike(source);
        List<CompanyExperience> histories = new ArrayList<>();
        List<UnusedYear> unused = new ArrayList<>();
        for (Company company : companies.values()) {
            NavigableMap<Integer, Observation> run = longestRun(company.years());
            boolean enough = run.size() >= CompanyExperience.FEWEST_YEARS;
            if (enough) {
                List<Double> ratios =
                        run.values().stream().map(Observation::lossRatio).toList();
                histories.add(CompanyExperience.of(
                        company.name(), run.lastEntry().getValue().premium(), ratios));
            }
            company.years().forEach((year, observation) -> {
                if (!enough || !run.containsKey(year)) {
                    Reason reason = flaw(observation).orElse(enough ? Reason.CUT_OFF_BY_GAP : Reason.TOO_FEW_YEARS);
                    unused.add(new UnusedYear(company.name(), year, observation.row(), reason));
                }
            });
        }
        if (histories.isEmpty()) {
            throw new InvalidInputException(source.toString(), "has no company that can be used: " + summary(unused));
        }
        List<UnusedYear> lost = unused.stream().filter(this::isLoss).toList();
        if (!lost.isEmpty()) {
            source.note("company-years not used: " + summary(lost));
        }
        noteExtremes(source, histories);
        return new Experience(histories, unused);
    }

    /** Blanks before a company's first figure or after its last are only where its history starts and ends. */
    private boolean isLoss(UnusedYear unused) {
        NavigableMap<Integer, Observation> years =
                requireNonNull(companies.get(unused.company())).years();
        boolean before = hasFigure(years.headMap(unused.year(), true));
        boolean after = hasFigure(years.tailMap(unused.year(), true));
        return unused.reason() != Reason.BLANK_CLAIMS || before == after;
    }

    private static boolean hasFigure(Map<Integer, Observation> years) {
        return years.values().stream().anyMatch(year -> !Double.isNaN(year.lossRatio()));
    }

    private NavigableMap<Integer, Observation> longestRun(NavigableMap<Integer, Observation> years) {
        int bestEnd = 0;
        int bestLength = 0;
        int length = 0;
        for (Map.Entry<Integer, Observation> entry : years.entrySet()) {
            int before = years.containsKey(entry.getKey() - 1) ? length : 0;
            length = flaw(entry.getValue()).isPresent() ? 0 : before + 1;
            if (length >= bestLength) {
                bestLength = length;
                bestEnd = entry.getKey();
            }
        }
        return years.subMap(bestEnd - bestLength, false, bestEnd, true);
    }

    private Optional<Reason> flaw(Observation observation) {
        double premium = observation.premium();
        double ratio = observation.lossRatio();
        if (!(premium > 0)) {
            return Optional.of(
                    Double.isNaN(premium)
                            ? Reason.BLANK_PREMIUM
                            : premium == 0 ? Reason.ZERO_PREMIUM : Reason.NEGATIVE_PREMIUM);
        }
        if (!(ratio >= 0)) {
            return Optional.of(Double.isNaN(ratio) ? Reason.BLANK_CLAIMS : Reason.NEGATIVE_CLAIMS);
        }
        return ratio > largestLossRatio ? Optional.of(Reason.ABOVE_LARGEST_LOSS_RATIO) : Optional.empty();
    }

    private void noteExtremes(TableSource source, List<CompanyExperience> histories) {
        List<String> names = histories.stream()
                .filter(history -> history.lossRatios().stream().anyMatch(ratio -> ratio > EXTREME_LOSS_RATIO))
                .map(CompanyExperience::company)
                .toList();
        if (!names.isEmpty() && Double.isInfinite(largestLossRatio)) {
            source.note("loss ratios above 500% were used for " + names.size() + " of the companies, first '"
                    + names.get(0) + "'; to leave such years out, set largest_loss_ratio");
        }
    }

    private static String summary(List<UnusedYear> unused) {
        return unused.stream()
                .collect(Collectors.groupingBy(UnusedYear::reason, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getKey().description() + " (" + count.getValue() + ")")
                .collect(Collectors.joining(", "));
    }

    private record Company(String name, NavigableMap<Integer, Observation> years) {}

    private record Observation(int row, double premium, double lossRatio) {}
}
