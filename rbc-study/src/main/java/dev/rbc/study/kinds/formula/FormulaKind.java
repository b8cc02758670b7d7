package dev.rbc.study.kinds.formula;

import dev.rbc.horbc.formula.Worksheet;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;

/** The {@code horbc-formula} study: a carrier's C-2 and C-4 under the 1994 proposal. */
final class FormulaKind implements StudyKind {
    @Override
    public String name() {
        return "horbc-formula";
    }

    @Override
    public String summary() {
        return "C-2 and C-4 worksheet under the 1994 health formula";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "horbc-formula.yaml");
    }

    @Override
    public Job read(Section study) {
        Checked<FormulaKeys> keys = FormulaKeys.read(study);
        return () -> {
            Worksheet sheet = keys.get().worksheet();
            Result result = new Result("1994 health formula: " + sheet.name())
                    .headline("C-2", sheet.c2(), Unit.MONEY)
                    .headline("C-4", sheet.c4(), Unit.MONEY);
            return keys.get().report(result, result, sheet);
        };
    }
}
