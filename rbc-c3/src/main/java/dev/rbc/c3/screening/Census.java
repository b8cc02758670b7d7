package dev.rbc.c3.screening;

import com.google.common.hash.Hashing;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.Book;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A book sorted into cells of like policies, each with its total size and one policy drawn from it. It is the same
 * however the book is ordered or split, and so is the sample taken from it. Immutable and thread-safe.
 */
public final class Census implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int FEWEST_OF_A_GROUP = 2;

    /** What makes policies alike, most telling first. All but the age are bands. */
    private record Likeness(String product, String mainFund, boolean joint, int age, int moneyness, int term, int size)
            implements Serializable {
        static final Comparator<Likeness> ORDER = Comparator.comparing(Likeness::product)
                .thenComparing(Likeness::mainFund)
                .thenComparing(Likeness::joint)
                .thenComparingInt(cell -> cell.age / 5)
                // Up one band of ages and down the next, so that neighbours are always alike.
                .thenComparingInt(cell -> cell.age / 5 % 2 == 0 ? cell.moneyness : -cell.moneyness)
                .thenComparingInt(Likeness::term)
                .thenComparingInt(Likeness::age)
                .thenComparingInt(Likeness::size);

        static Likeness of(Policy policy) {
            double ratio = (greatestBase(policy) + 1) / (policy.accountValue() + 1);
            return new Likeness(
                    policy.product().name(),
                    policy.funds().stream()
                            .max(Comparator.<String>comparingDouble(policy::accountValue)
                                    .thenComparing(Comparator.naturalOrder()))
                            .orElseThrow(),
                    policy.secondLife().isPresent(),
                    policy.youngerAge(),
                    (int) Math.round(8 * Math.max(-1, Math.min(StrictMath.log(ratio), 2))),
                    Math.min(policy.durationMonths() / 48, 3),
                    Math.getExponent(sizeOfOne(policy)) / 3);
        }
    }

    /**
     * Some policies, and the one that stands for them.
     *
     * @param size summed exactly, so that the order of adding cannot change the sample
     * @param ticket exponential at the rate of the policy's size, so that the least is a draw in proportion to size
     */
    private record Cell(BigDecimal size, Policy drawn, double ticket) implements Serializable {
        static Cell of(Policy policy) {
            double size = policy.count() * sizeOfOne(policy);
            long bits = Hashing.murmur3_128().hashUnencodedChars(policy.id()).asLong();
            double uniform = ((bits >>> 12) + 0.5) * 0x1p-52;
            return new Cell(new BigDecimal(size), policy, -StrictMath.log(uniform) / size);
        }

        Cell plus(Cell other) {
            boolean mine = ticket < other.ticket
                    || (ticket == other.ticket && drawn.id().compareTo(other.drawn.id()) < 0);
            return new Cell(size.add(other.size), mine ? drawn : other.drawn, Math.min(ticket, other.ticket));
        }

        Policy scaled() {
            return drawn.toBuilder()
                    .count(size.doubleValue() / sizeOfOne(drawn))
                    .build();
        }
    }

    private final HashMap<Likeness, Cell> cells = new HashMap<>();

    private Census() {}

    /** The census of a part of a book, which may be empty. */
    public static Census of(Book part) {
        Census census = new Census();
        for (Policy policy : part.policies()) {
            if (policy.count() > 0) {
                census.cells.merge(Likeness.of(policy), Cell.of(policy), Cell::plus);
            }
        }
        return census;
    }

    /** These policies together with others. */
    public Census plus(Census other) {
        Census sum = new Census();
        sum.cells.putAll(cells);
        other.cells.forEach((likeness, cell) -> sum.cells.merge(likeness, cell, Cell::plus));
        return sum;
    }

    /**
     * About this many policies, whose counts are scaled so that they stand for the book. Each product and main fund has
     * some, however small it is, and keeps its total size.
     */
    public Book sample(int policies) {
        Map<List<String>, List<Cell>> groups = new LinkedHashMap<>();
        cells.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Likeness.ORDER))
                .forEach(entry -> groups.computeIfAbsent(
                                List.of(entry.getKey().product(), entry.getKey().mainFund()), key -> new ArrayList<>())
                        .add(entry.getValue()));
        double step = groups.values().stream().mapToDouble(Census::size).sum() / policies;
        List<Policy> sample = new ArrayList<>();
        for (List<Cell> group : groups.values()) {
            strata(group, Math.min(step, size(group) / FEWEST_OF_A_GROUP))
                    .forEach(stratum -> sample.add(stratum.scaled()));
        }
        return Book.of(sample);
    }

    /** Joins neighbouring cells until each holds about {@code step}. */
    private static List<Cell> strata(List<Cell> cells, double step) {
        List<Cell> strata = new ArrayList<>();
        for (Cell cell : cells) {
            int last = strata.size() - 1;
            if (last >= 0 && strata.get(last).size().doubleValue() + cell.size().doubleValue() / 2 < step) {
                strata.set(last, strata.get(last).plus(cell));
            } else {
                strata.add(cell);
            }
        }
        return strata;
    }

    private static double size(List<Cell> cells) {
        return cells.stream().mapToDouble(cell -> cell.size().doubleValue()).sum();
    }

    /** About the most that a policy can lose. One with no account or base still has expenses, so it is never zero. */
    private static double sizeOfOne(Policy policy) {
        double amount = Math.max(policy.accountValue(), greatestBase(policy));
        return Math.max(amount, Math.max(10 * policy.product().expensePerPolicy(), 1e-6));
    }

    private static double greatestBase(Policy policy) {
        double greatest = 0;
        for (Benefit benefit : Benefit.values()) {
            if (policy.product().base(benefit).isPresent()) {
                greatest = Math.max(greatest, Math.max(policy.base(benefit), policy.ratchetBase(benefit)));
            }
        }
        return greatest;
    }
}
