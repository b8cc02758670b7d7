package dev.rbc.io.mortality;

import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Numbers;
import dev.rbc.io.mortality.SocietyFile.Cell;
import dev.rbc.io.mortality.SocietyFile.Part;
import dev.rbc.io.table.TableSource;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes the table or scale that is asked for from a file of the Society of Actuaries, and says what it took. */
final class SocietyChoice {
    private static final Pattern SCALE = Pattern.compile("(?i)scale|improvement");
    private static final Pattern OTHER_CONTENT =
            Pattern.compile("(?i)lapse|termination|persistency|incidence|selection|claim cost|remarriage|recovery");

    /** How British tables say that their select rates are listed by attained age. */
    private static final Pattern BY_ATTAINED_AGE = Pattern.compile("\\[x\\s*\\p{Pd}\\s*t]");

    private static final int FEWEST_AGES = 10;

    private final SocietyFile file;
    private final TableSource source;
    private final RateKind kind;
    private final RateChoice choice;

    SocietyChoice(SocietyFile file, RateKind kind, RateChoice choice) {
        this.file = file;
        this.source = file.source;
        this.kind = kind;
        this.choice = choice;
        boolean scale = SCALE.matcher(file.content).find();
        boolean fits = kind == RateKind.IMPROVEMENT
                ? scale || file.content.isEmpty()
                : !scale && !OTHER_CONTENT.matcher(file.content).find();
        require(fits, "holds '" + file.content + "', not " + kind);
        require(!file.parts.isEmpty(), "has no rates");
        require(
                source.filters().isEmpty()
                        && source.ignoredColumns().isEmpty()
                        && source.ignoredRows().isEmpty(),
                "is a file of the Society of Actuaries, whose tables are chosen by part; remove filter,"
                        + " ignore_columns and ignore_rows");
    }

    MortalityTable table() {
        Part part = chosen();
        if (isSelect(part)) {
            return select(part);
        }
        RateGrid rates = byAge(part).older(yearsShort(part));
        MortalityTable table = requireDeaths(rates.table());
        report(List.of(part), "death rates for " + rates.range() + yearChosen(part) + shift(part));
        return table;
    }

    ImprovementScale scale() {
        Part part = chosen();
        boolean whole = part.isByYear() && choice.column() == null;
        RateGrid rates = whole ? grid(part) : byAge(part);
        ImprovementScale scale = whole ? rates.scaleByYear() : rates.scale();
        String years = whole
                ? " and years " + rates.columns().first() + " to "
                        + rates.columns().last()
                : yearChosen(part);
        report(List.of(part), "improvement for " + rates.range() + years);
        return scale;
    }

    private MortalityTable select(Part part) {
        Part last = ultimate()
                .orElseThrow(() -> fault("has select rates, by issue age and policy year, but no ultimate rates"));
        String either = "for the ultimate rates alone, set part to ultimate";
        require(
                choice.column() == null && source.lastRow().isEmpty(),
                "is a select and ultimate table, of which one column is not a table by attained age; remove column,"
                        + " header_row and last_row to read all of it, and " + either);
        RateGrid select = grid(part);
        require(
                !select.isGrouped() && file.parts.size() == 2,
                "has select rates for groups of issue ages, and not for each; " + either);
        RateGrid ultimate = grid(last).older(yearsShort(last));
        MortalityTable table = (BY_ATTAINED_AGE.matcher(part.description).find() ? select.byIssueAge() : select)
                .selectOn(requireDeaths(ultimate.table()));
        report(
                List.of(part, last),
                "select death rates for issue " + select.range() + " over " + table.selectYears()
                        + (table.selectYears() == 1 ? " policy year" : " policy years") + ", and ultimate rates for "
                        + ultimate.range() + shift(last));
        return table;
    }

    /** The select period, if this is an ultimate part that lists its rates by issue age; else zero. */
    private int yearsShort(Part part) {
        Part first = file.parts.get(0);
        if (file.parts.size() != 2 || part.number != 2 || !isSelect(first)) {
            return 0;
        }
        RateGrid select = grid(first);
        return grid(part).isByIssueAge(select) ? select.columns().size() : 0;
    }

    private String shift(Part part) {
        int years = yearsShort(part);
        return years == 0 ? "" : " (the file lists them by issue age, " + years + " years younger)";
    }

    private Part chosen() {
        List<Part> parts = file.parts;
        requireEachAge();
        String wanted = choice.part();
        if (wanted == null) {
            int headerRow = source.headerRow().orElse(-1);
            return parts.stream()
                    .filter(part -> part.headerRow == headerRow)
                    .findFirst()
                    .or(() -> Optional.of(parts.get(0))
                            .filter(first -> parts.size() == 1
                                    || (isSelect(first) && ultimate().isPresent())))
                    .orElseThrow(() -> fault("holds " + parts.size() + " tables; set part to " + listed()));
        }
        if (choice.isUltimate()) {
            return ultimate().orElseThrow(() -> fault("has no ultimate part; set part to " + listed()));
        }
        long number = Numbers.parseWhole(wanted.strip()).orElse(0);
        List<Part> matches = parts.stream()
                .filter(part -> (number >= 1 && number <= parts.size())
                        ? part.number == number
                        : words(part.description).contains(words(wanted)))
                .toList();
        require(
                matches.size() == 1,
                "has " + (matches.isEmpty() ? "no" : "more than one") + " table " + Cells.quote(wanted)
                        + "; set part to " + listed());
        return matches.get(0);
    }

    /** An abridged life table keeps its first years apart, where they would pass for a table of their own. */
    private void requireEachAge() {
        if (file.parts.size() > 1
                && file.parts.stream().allMatch(part -> part.ages() < FEWEST_AGES || part.isGrouped())) {
            require(
                    file.parts.stream().noneMatch(Part::isGrouped),
                    "has rates for groups of ages; one is needed for every age");
        }
    }

    /** The last table, if all those before it are select. */
    private Optional<Part> ultimate() {
        Part last = file.parts.get(file.parts.size() - 1);
        boolean follows = file.parts.stream().limit(file.parts.size() - 1L).allMatch(this::isSelect);
        return Optional.of(last).filter(part -> follows && part.hasOneColumn());
    }

    private boolean isSelect(Part part) {
        if (kind != RateKind.DEATH || part.isByYear()) {
            return false;
        }
        if (!part.hasOneColumn()) {
            return true;
        }
        // A select period of one year has a single column, and shows only in its description or its second axis.
        return part.number == 1
                && file.parts.size() == 2
                && ((part.axes.size() == 2 && file.parts.get(1).axes.size() == 2)
                        || (words(part.description).contains(" select age ")
                                && words(file.parts.get(1).description).contains(" ultimate age ")
                                && file.parts.get(1).rows().getMin()
                                        == part.rows().getMin() + 1));
    }

    /** The part's only column, or the year that is chosen. */
    private RateGrid byAge(Part part) {
        RateGrid rates = grid(part);
        String column = choice.column();
        IntSummaryStatistics columns = part.columns();
        if (column == null) {
            require(
                    part.hasOneColumn(),
                    part.isByYear()
                            ? "has death rates for each year from " + columns.getMin() + " to " + columns.getMax()
                                    + "; set column to one of those years"
                            : "has a second axis that is not the calendar year");
            return rates;
        }
        RateGrid one = rates.column((int) Numbers.parseWhole(column.strip()).orElse(-1));
        require(
                !one.isEmpty() && (part.headerRow > 0 || part.isByYear()),
                part.isByYear()
                        ? "has no year " + Cells.quote(column) + "; set column to one from " + columns.getMin() + " to "
                                + columns.getMax()
                        : "has no columns to choose among; remove the setting column");
        return one;
    }

    private String yearChosen(Part part) {
        return part.isByYear() && choice.column() != null ? " in " + choice.column() : "";
    }

    private RateGrid grid(Part part) {
        String axis = part.axes.isEmpty() ? "age" : part.axes.get(0);
        require(axis.toLowerCase(Locale.ROOT).contains("age"), "has rates by " + axis + ", and not by age");
        require(part.axes.size() <= 2, "has rates by " + String.join(", ", part.axes) + ", which is too many axes");
        require(
                part.scaling.isEmpty() || Numbers.parse(part.scaling).orElse(1) == 0,
                "has the scaling factor " + part.scaling + "; only 0 is supported, with rates that are fractions");
        RateGrid rates = new RateGrid(source.toString());
        IntSummaryStatistics filled = part.rows();
        boolean oneColumn = part.hasOneColumn();
        for (Cell cell : part.cells) {
            boolean inside = oneColumn && cell.row() > filled.getMin() && cell.row() < filled.getMax();
            if (!cell.text().isEmpty() || inside) {
                add(rates, part, cell);
            }
        }
        require(!rates.isEmpty(), "has no rates");
        return rates;
    }

    private void add(RateGrid rates, Part part, Cell cell) {
        String place = source + (part.headerRow == 0 ? ", line " : ", row ") + cell.line();
        if (Double.isNaN(cell.rate())) {
            throw new InvalidInputException(
                    place, "must have a number for age " + cell.row() + ", but has " + Cells.quote(cell.text()));
        }
        if (cell.row() < 0 || cell.row() > RateGrid.OLDEST_AGE) {
            throw new InvalidInputException(place + ":", "age must be from 0 to 150, but was " + cell.row());
        }
        kind.objection(cell.rate()).ifPresent(problem -> {
            throw new InvalidInputException(place + ":", "rate " + problem);
        });
        if (!rates.add(cell.row(), cell.column(), cell.rate())) {
            throw new InvalidInputException(
                    place + ":", "age repeats " + cell.row() + "; there must be one rate for each age");
        }
    }

    /** The Society files some factors under mortality. No people lose half their number in most years of working life. */
    private MortalityTable requireDeaths(MortalityTable table) {
        int[] ages = IntStream.rangeClosed(Math.max(table.firstAge(), 20), Math.min(table.lastAge(), 70))
                .toArray();
        int[] high = IntStream.of(ages).filter(age -> table.rate(age) > 0.5).toArray();
        if (ages.length >= FEWEST_AGES && high.length * 2 > ages.length) {
            throw fault("does not hold death rates: it has " + (float) table.rate(high[0]) + " at age " + high[0]
                    + ", and is named '" + file.name + "'");
        }
        return table;
    }

    private void report(List<Part> used, String what) {
        for (Part part : used) {
            long least = Numbers.parseWhole(part.least).orElse(Long.MAX_VALUE);
            long most = Numbers.parseWhole(part.most).orElse(Long.MIN_VALUE);
            IntSummaryStatistics ages = part.rows();
            if (!isSelect(part) && source.lastRow().isEmpty() && (least < ages.getMin() || most > ages.getMax())) {
                source.note("declares ages " + part.least + " to " + part.most + ", but has rates for " + ages.getMin()
                        + " to " + ages.getMax() + "; check that none is missing");
            }
        }
        String described = used.get(0).description;
        boolean ofSeveral = used.size() < file.parts.size();
        RateHeader.noteOtherSex(source, choice.sex(), RateHeader.namesASex(file.name) ? file.name : described);
        String name = ofSeveral && !described.isEmpty() ? described : file.name;
        source.report(what
                + (ofSeveral ? ", from table " + used.get(0).number + " of " + file.parts.size() : "")
                + (name.isEmpty() ? "" : ": '" + name.replaceAll("[\\s\\p{Cc}]+", " ") + "'"));
    }

    private String listed() {
        return file.parts.stream()
                .limit(20)
                .map(part -> part.number + (part.description.isEmpty() ? "" : " for '" + part.description + "'"))
                .collect(Collectors.joining(", or "))
                .replaceAll("[\\s\\p{Cc}]+", " ");
    }

    private static String words(String text) {
        return " "
                + text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip() + " ";
    }

    private void require(boolean holds, String problem) {
        if (!holds) {
            throw fault(problem);
        }
    }

    private InvalidInputException fault(String problem) {
        return new InvalidInputException(source.toString(), problem);
    }
}
