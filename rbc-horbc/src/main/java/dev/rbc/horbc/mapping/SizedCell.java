package dev.rbc.horbc.mapping;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.PortfolioDistribution;
import dev.rbc.horbc.formula.FittedCharge;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One kind of business as a cell at each of several sizes. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class SizedCell extends Value {
    private static final long serialVersionUID = 1;

    /** A line passes through any two points, so a third is needed to show a miss. */
    private static final int FEWEST_SIZES = 3;

    private static final int MOST_SIZES = 30;

    private static final class Fields extends ValueFields {
        private List<Long> lives = List.of();
        private List<CellAssumptions> cells = List.of();
        private @Nullable ClaimDistribution claims;
        private @Nullable Category category;
    }

    private final Fields fields;

    private SizedCell(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /**
     * The same cell with a portfolio of each size, all made from one life's claims.
     *
     * @param cell every assumption but the portfolio, which this sets
     * @param claims in dollars, if the fit is to go into a worksheet
     * @param lives 3 to 30 different sizes in any order, each from 1 to 10 million
     * @throws dev.rbc.faults.InvalidInputException if the sizes or the cell break their rules
     */
    public static SizedCell of(CellAssumptions.Builder cell, ClaimDistribution claims, List<Long> lives) {
        checkLives(lives);
        // The leveraging factor does not depend on the portfolio, so it is solved once.
        long first = lives.get(0);
        CellAssumptions solved =
                cell.portfolioFrom(PortfolioDistribution.of(claims, first)).build();
        Fields fields = sized(
                lives,
                size -> size == first
                        ? solved
                        : solved.toBuilder()
                                .portfolioFrom(PortfolioDistribution.of(claims, size))
                                .build());
        fields.claims = claims;
        return new SizedCell(fields);
    }

    /**
     * Cells that you make for each size, as from the report's tables or with experience that differs by size.
     *
     * @param lives 3 to 30 different sizes in any order, each from 1 to 10 million
     * @param cellAt gives cells with one target loss ratio, whose expected claims rise with the lives
     * @throws dev.rbc.faults.InvalidInputException if the sizes or the cells break these rules
     */
    public static SizedCell of(List<Long> lives, LongFunction<CellAssumptions> cellAt) {
        checkLives(lives);
        return new SizedCell(sized(lives, cellAt));
    }

    /**
     * Checks a list of sizes before any cell is made for them.
     *
     * @throws dev.rbc.faults.InvalidInputException unless there are 3 to 30, all different, each from 1 to 10 million
     */
    public static void checkLives(List<Long> lives) {
        Checks checks = check().that(
                        lives.size() >= FEWEST_SIZES,
                        "lives",
                        "three sizes or more, since a line fits any two exactly",
                        lives)
                .that(lives.size() <= MOST_SIZES, "lives", "at most " + MOST_SIZES + " sizes", lives.size())
                .that(Set.copyOf(lives).size() == lives.size(), "lives", "different sizes", lives);
        for (int i = 0; i < lives.size(); i++) {
            checks.between("lives[" + i + "]", (double) lives.get(i), 1, PortfolioDistribution.MAX_LIVES);
        }
        checks.orThrow();
    }

    private static Fields sized(List<Long> lives, LongFunction<CellAssumptions> cellAt) {
        var fields = new Fields();
        fields.lives = lives.stream().sorted().toList();
        fields.cells = fields.lives.stream().map(cellAt::apply).toList();
        for (int i = 1; i < lives.size(); i++) {
            CellAssumptions smaller = fields.cells.get(i - 1);
            CellAssumptions cell = fields.cells.get(i);
            String at = " at " + fields.lives.get(i) + " lives";
            check().that(
                            cell.expectedClaims() > smaller.expectedClaims(),
                            "portfolio",
                            "one whose expected claims" + at + " are above the " + Checks.show(smaller.expectedClaims())
                                    + " at " + fields.lives.get(i - 1),
                            cell.expectedClaims())
                    .that(
                            cell.targetLossRatio() == smaller.targetLossRatio(),
                            "targetLossRatio",
                            Checks.show(smaller.targetLossRatio()) + at + " too",
                            cell.targetLossRatio())
                    .orThrow();
        }
        return fields;
    }

    /**
     * The same, mapped to the category of the formula whose charge it is to replace.
     *
     * @throws dev.rbc.faults.InvalidInputException for aggregate stop loss and service contracts, which no cell models
     */
    public SizedCell withCategory(Category category) {
        FittedCharge.Base.of(category);
        Fields changed = ValueFields.copy(fields);
        changed.category = category;
        return new SizedCell(changed);
    }

    /** The sizes, smallest first. */
    public List<Long> lives() {
        return fields.lives;
    }

    /** The cell at each size. */
    public List<CellAssumptions> cells() {
        return fields.cells;
    }

    /** The category of the formula that it is mapped to, if any. */
    public Optional<Category> category() {
        return Optional.ofNullable(fields.category);
    }

    double targetLossRatio() {
        return cells().get(0).targetLossRatio();
    }

    Optional<ClaimDistribution> claims() {
        return Optional.ofNullable(fields.claims);
    }
}
