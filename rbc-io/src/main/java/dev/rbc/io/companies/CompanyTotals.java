package dev.rbc.io.companies;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Labels;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TotalRows;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds a "company" that is the sum of the others in each of its years, under whatever name. Its rows need not be next to
 * those that they sum, so the table reader cannot know them.
 */
public final class CompanyTotals {
    private static final int BYTES_PER_YEAR = 800;
    private static final double PREMIUM_TOLERANCE = 1e-4;

    /** Loss ratios are often rounded to a whole percent. */
    private static final double CLAIMS_TOLERANCE = 0.006;

    private static final int FEWEST_YEARS = 2;
    private static final int FEWEST_PARTS = 2;

    private final Map<String, Map<Integer, Entry>> companies = new LinkedHashMap<>();
    private final Map<Integer, Sum> years = new HashMap<>();
    private final Map<String, Integer> firstRows = new HashMap<>();
    private String total = "";
    private long entries;

    /** One row's figures. */
    public record Entry(String company, int year, double premium, double lossRatio) {}

    private CompanyTotals() {}

    /** Looks through the table, and refuses such a company unless {@code total_rows} says what to do with it. */
    public static CompanyTotals in(TableReader table, Function<Row, Entry> entry) {
        CompanyTotals totals = new CompanyTotals();
        TotalRows choice = table.source().totalRows();
        if (choice != TotalRows.KEEP) {
            table.peek(row -> totals.add(row, entry.apply(row)));
            totals.companies.forEach((key, own) -> {
                if (own.size() >= FEWEST_YEARS && own.values().stream().allMatch(totals::isSumOfOthers)) {
                    totals.total = key;
                    if (choice == TotalRows.REFUSE) {
                        throw new InvalidInputException(
                                table.source() + ", row " + totals.firstRows.get(key),
                                "looks like a total of other rows, since '"
                                        + own.values().iterator().next().company()
                                        + "' is the sum of the other companies in every year; set total_rows to skip"
                                        + " to leave it out, or to keep if it is data");
                    }
                }
            });
        }
        totals.companies.clear();
        return totals;
    }

    /** Leaves the row out if it is the total's, and says whether it did. */
    public boolean leavesOut(Row row, String company) {
        boolean isTotal = !total.isEmpty() && Labels.key(company).equals(total);
        if (isTotal) {
            row.leaveOut("of '" + company + "', the sum of the other companies");
        }
        return isTotal;
    }

    private void add(Row row, Entry entry) {
        long most = Runtime.getRuntime().maxMemory() / BYTES_PER_YEAR;
        if (++entries > most) {
            throw row.outOfRoom(most, "company-years");
        }
        if (Double.isFinite(entry.premium() * entry.lossRatio())) {
            String key = Labels.key(entry.company());
            firstRows.putIfAbsent(key, row.rowNumber());
            companies.computeIfAbsent(key, name -> new HashMap<>()).put(entry.year(), entry);
            years.merge(entry.year(), new Sum(1, entry.premium(), entry.premium() * entry.lossRatio()), Sum::plus);
        }
    }

    private boolean isSumOfOthers(Entry entry) {
        Sum all = years.getOrDefault(entry.year(), new Sum(0, 0, 0));
        double premium = entry.premium();
        return all.count() > FEWEST_PARTS
                && Math.abs(all.premium() - 2 * premium) < PREMIUM_TOLERANCE * premium
                && Math.abs(all.claims() - 2 * premium * entry.lossRatio()) < CLAIMS_TOLERANCE * premium;
    }

    private record Sum(int count, double premium, double claims) {
        Sum plus(Sum other) {
            return new Sum(count + other.count, premium + other.premium, claims + other.claims);
        }
    }
}
