package dev.rbc.io.policy;

import dev.rbc.c3.mortality.AgeBasis;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Policy;
import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Column;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Reads a policy's lives and its times, from ages and durations or from dates. */
final class LifeColumns {
    private final PolicyTable table;
    private final Mortality mortality;
    private final PolicyDates dates;
    private final boolean hasSecond;
    private final Field ageSource;

    /**
     * Where a policy stands at the valuation date.
     *
     * @param issued null unless the table's issue dates are read
     */
    record Standing(int age, int durationMonths, @Nullable LocalDate issued) {}

    LifeColumns(PolicyTable table, Mortality mortality, PolicyDates dates) {
        this.table = table;
        this.mortality = mortality;
        this.dates = dates;
        ageSource = source(Field.AGE);
        hasSecond = table.has(Field.SECOND_SEX) || Field.SECOND_AGES.stream().anyMatch(table::has);
    }

    Standing read(PolicyCells cells, Policy.Builder policy) {
        Sex sex = cells.sex(table.column(Field.SEX));
        LocalDate issued = issued(cells);
        int duration = duration(cells, issued);
        int age = age(cells, Field.AGE, Field.BIRTH_DATE, issued, duration);
        requireInTable(cells, table.column(ageSource), sex, age);
        policy.sex(sex).age(age).durationMonths(duration);
        if (hasSecond) {
            readSecond(cells, policy, issued, duration);
        }
        return new Standing(age, duration, issued);
    }

    /** The first of the ways to give a fact that the table has; the field itself if it has none. */
    Field source(Field field) {
        for (Field way : field.alternatives()) {
            if (table.has(way)) {
                return way;
            }
        }
        return field;
    }

    /** Months from issue to a maturity date, a part of a month counting as one. */
    int monthsToMaturity(PolicyCells cells, Column column, Standing standing) {
        LocalDate maturity = dates.read(cells, column, Field.MATURITY_DATE, valuation());
        if (!maturity.isAfter(valuation())) {
            throw cells.refusal(column, "after the valuation date, " + valuation());
        }
        LocalDate issued = standing.issued();
        return Math.max(
                standing.durationMonths() + 1,
                issued != null
                        ? monthsBegun(issued, maturity)
                        : standing.durationMonths() + monthsBegun(valuation(), maturity));
    }

    /** From one month's end to another's is a whole number of months, whatever their lengths. */
    private static int monthsBegun(LocalDate from, LocalDate to) {
        int whole = AgeBasis.monthsCompleted(from, to);
        boolean ends = from.getDayOfMonth() == from.lengthOfMonth() && to.getDayOfMonth() == to.lengthOfMonth();
        return ends || !from.plusMonths(whole).isBefore(to) ? whole : whole + 1;
    }

    private void readSecond(PolicyCells cells, Policy.Builder policy, @Nullable LocalDate issued, int duration) {
        Column sex = filled(cells, Field.SECOND_SEX);
        Column age = filled(cells, Field.SECOND_AGE);
        Column birth = filled(cells, Field.SECOND_BIRTH_DATE);
        Column given = age != null ? age : birth;
        if (sex == null) {
            // Extracts fill the numbers of a missing life with zeros.
            if (given != null && !cells.text(given).matches("0+(\\.0+)?")) {
                throw cells.fault(given, halfALife(cells, given, Field.SECOND_SEX));
            }
            return;
        }
        if (given == null) {
            throw cells.fault(sex, halfALife(cells, sex, source(Field.SECOND_AGE)));
        }
        Sex second = cells.sex(sex);
        int years = age == null
                ? ageFromBirth(cells, given, Field.SECOND_BIRTH_DATE, issued, duration)
                : age(cells, Field.SECOND_AGE, Field.SECOND_BIRTH_DATE, issued, duration);
        requireInTable(cells, given, second, years);
        policy.secondLife(second, years);
    }

    private String halfALife(PolicyCells cells, Column given, Field missing) {
        Column column = table.find(missing);
        return "is " + Cells.quote(cells.raw(given)) + ", but "
                + (column == null ? "there is no column " + missing : Cells.quote(table.header(column)) + " is blank")
                + "; a second life needs both a sex and an age, and a single life neither";
    }

    private @Nullable LocalDate issued(PolicyCells cells) {
        Column column =
                table.has(Field.DURATION_MONTHS) ? filled(cells, Field.ISSUE_DATE) : table.find(Field.ISSUE_DATE);
        if (column == null) {
            return null;
        }
        LocalDate issued = dates.read(cells, column, Field.ISSUE_DATE, valuation());
        if (issued.isAfter(valuation())) {
            throw cells.refusal(column, "no later than the valuation date, " + valuation());
        }
        return issued;
    }

    private int duration(PolicyCells cells, @Nullable LocalDate issued) {
        Column column = table.find(Field.DURATION_MONTHS);
        int worked = issued == null ? 0 : AgeBasis.monthsCompleted(issued, valuation());
        if (column == null) {
            return worked;
        }
        int months = cells.integer(column);
        if (issued != null) {
            requireNear(cells, column, months, table.column(Field.ISSUE_DATE), worked);
        }
        return months;
    }

    private int age(PolicyCells cells, Field ageField, Field birthField, @Nullable LocalDate issued, int duration) {
        Column stated = table.find(ageField);
        Column atIssue = ageField == Field.AGE ? table.find(Field.ISSUE_AGE) : null;
        Column birth = stated == null ? table.find(birthField) : filled(cells, birthField);
        Column first = stated != null ? stated : birth != null ? birth : table.column(Field.ISSUE_AGE);
        int born = birth == null ? 0 : ageFromBirth(cells, birth, birthField, issued, duration);
        int aged = atIssue == null ? 0 : issueAge(cells, atIssue) + duration / 12;
        int age = stated != null ? cells.integer(stated) : birth != null ? born : aged;
        if (birth != null) {
            requireNear(cells, first, age, birth, born);
        }
        if (atIssue != null) {
            requireNear(cells, first, age, atIssue, aged);
        }
        return age;
    }

    private static int issueAge(PolicyCells cells, Column column) {
        int age = cells.integer(column);
        if (age < 0) {
            throw cells.refusal(column, "at least 0");
        }
        return age;
    }

    private int ageFromBirth(PolicyCells cells, Column column, Field field, @Nullable LocalDate issued, int duration) {
        LocalDate birth = dates.read(cells, column, field, valuation());
        LocalDate latest = issued != null ? issued : valuation().minusMonths(Math.max(duration, 0));
        if (birth.isAfter(latest)) {
            throw cells.refusal(column, "no later than the issue date, " + (issued == null ? "about " : "") + latest);
        }
        return table.layout().ageBasis().orElseThrow().age(birth, valuation());
    }

    /** Systems round ages and count months in their own ways, so two columns may differ by one. */
    private void requireNear(PolicyCells cells, Column column, int value, Column other, int worked) {
        if (Math.abs(value - worked) > 1) {
            throw cells.fault(
                    column,
                    "gives " + value + ", but " + Cells.quote(table.header(other)) + " gives " + worked
                            + "; check valuation_date, or add the column that is wrong to ignore_columns");
        }
    }

    private void requireInTable(PolicyCells cells, Column column, Sex sex, int age) {
        if (age < mortality.firstAge(sex) || age > mortality.lastAge(sex)) {
            String range = "within the mortality table, " + mortality.firstAge(sex) + " to " + mortality.lastAge(sex);
            throw column.equals(table.find(Field.AGE)) || column.equals(table.find(Field.SECOND_AGE))
                    ? cells.refusal(column, range)
                    : cells.fault(
                            column,
                            "is " + Cells.quote(cells.raw(column)) + ", which gives the age " + age + "; that must be "
                                    + range);
        }
    }

    private @Nullable Column filled(PolicyCells cells, Field field) {
        Column column = table.find(field);
        return column == null || cells.isBlank(column) ? null : column;
    }

    private LocalDate valuation() {
        return table.layout().valuationDate().orElseThrow();
    }
}
