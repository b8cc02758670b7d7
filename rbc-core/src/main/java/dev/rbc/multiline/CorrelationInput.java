package dev.rbc.multiline;

import dev.rbc.checks.Checks;
import dev.rbc.distribution.CorrelationMatrix;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A correlation as it was given: a matrix, or one number that fits any count of years or lines. */
record CorrelationInput(double number, @Nullable CorrelationMatrix matrix) implements Serializable {
    static CorrelationInput of(double number) {
        return new CorrelationInput(number, null);
    }

    static CorrelationInput of(CorrelationMatrix matrix) {
        return new CorrelationInput(0, matrix);
    }

    void checkSize(Checks checks, String name, int size, String each) {
        if (matrix != null && matrix.size() != size) {
            checks.fault(name, "must have " + size + " rows, one a " + each + ", but has " + matrix.size());
        }
    }

    CorrelationMatrix amongYears(int years) {
        return matrix != null ? matrix : CorrelationMatrix.powerOfDistance(years, number);
    }

    CorrelationMatrix amongLines(int lines) {
        return matrix != null ? matrix : CorrelationMatrix.constant(lines, number);
    }

    @Override
    public String toString() {
        return matrix != null ? matrix.toString() : Double.toString(number);
    }
}
