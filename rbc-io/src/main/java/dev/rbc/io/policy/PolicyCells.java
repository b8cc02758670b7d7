package dev.rbc.io.policy;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;

/** The cells of one policy, from a file or from elsewhere. The methods are those of {@link Row}. */
interface PolicyCells {
    boolean isBlank(Column column);

    boolean isNumber(Column column);

    String raw(Column column);

    String text(Column column);

    double number(Column column);

    double rate(Column column);

    double percent(Column column);

    int integer(Column column);

    Sex sex(Column column);

    InvalidInputException refusal(Column column, String requirement);

    InvalidInputException fault(Column column, String problem);

    /** A row of a file. */
    record InFile(Row row) implements PolicyCells {
        @Override
        public boolean isBlank(Column column) {
            return row.isBlank(column);
        }

        @Override
        public boolean isNumber(Column column) {
            return row.isNumber(column);
        }

        @Override
        public String raw(Column column) {
            return row.raw(column);
        }

        @Override
        public String text(Column column) {
            return row.text(column);
        }

        @Override
        public double number(Column column) {
            return row.number(column);
        }

        @Override
        public double rate(Column column) {
            return row.rate(column);
        }

        @Override
        public double percent(Column column) {
            return row.percent(column);
        }

        @Override
        public int integer(Column column) {
            return row.integer(column);
        }

        @Override
        public Sex sex(Column column) {
            return row.sex(column, Sex.MALE, Sex.FEMALE);
        }

        @Override
        public InvalidInputException refusal(Column column, String requirement) {
            return row.refusal(column, requirement);
        }

        @Override
        public InvalidInputException fault(Column column, String problem) {
            return row.fault(column, problem);
        }
    }
}
