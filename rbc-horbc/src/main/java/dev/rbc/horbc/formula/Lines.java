package dev.rbc.horbc.formula;

import dev.rbc.covariance.RiskComponent;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Coverage;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes worksheet lines under one heading and keeps their running total. */
final class Lines {
    record Heading(RiskComponent risk, @Nullable Category category, String subject) implements Serializable {}

    private final Heading heading;
    private final List<WorksheetLine> sheet;
    private double total;

    Lines(List<WorksheetLine> sheet, RiskComponent risk, @Nullable Category category, String subject) {
        this.heading = new Heading(risk, category, subject);
        this.sheet = sheet;
    }

    static Lines of(List<WorksheetLine> sheet, Coverage block) {
        return new Lines(sheet, RiskComponent.C2, block.category(), block.name());
    }

    static Lines of(List<WorksheetLine> sheet, Category category) {
        return new Lines(sheet, RiskComponent.C2, category, category.label());
    }

    static double sum(List<WorksheetLine> sheet, Predicate<WorksheetLine> which) {
        return sheet.stream().filter(which).mapToDouble(WorksheetLine::amount).sum();
    }

    static String dollars(double amount) {
        return String.format(Locale.ROOT, "%,.0f", amount);
    }

    static String percent(double fraction) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * fraction);
    }

    void add(String section, String description, double base, double factor) {
        add(section, description, base, factor, "");
    }

    void add(String section, String description, double base, double factor, String note) {
        WorksheetLine line = new WorksheetLine(heading, section, description, base, factor).noting(note);
        sheet.add(line);
        total += line.amount();
    }

    void deny(String section, String description, double base, String reason) {
        sheet.add(new WorksheetLine(heading, section, description, base, 0).deniedBecause(reason));
    }

    double total() {
        return total;
    }
}
