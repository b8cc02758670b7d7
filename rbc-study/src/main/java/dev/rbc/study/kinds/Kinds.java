package dev.rbc.study.kinds;

import dev.rbc.study.kinds.annuity.AnnuityKinds;
import dev.rbc.study.kinds.capital.CapitalKinds;
import dev.rbc.study.kinds.cell.CellKinds;
import dev.rbc.study.kinds.diltc.DiLtcKinds;
import dev.rbc.study.kinds.equity.EquityKinds;
import dev.rbc.study.kinds.formula.FormulaKinds;
import dev.rbc.study.reproduce.Check;
import java.util.List;
import java.util.Optional;

/** Several registries as one. */
public record Kinds(List<KindRegistry> registries) implements KindRegistry {
    /** Every model of rbc. */
    public static Kinds standard() {
        return new Kinds(List.of(
                new DiLtcKinds(),
                new CellKinds(),
                new FormulaKinds(),
                new CapitalKinds(),
                new EquityKinds(),
                new AnnuityKinds()));
    }

    @Override
    public List<StudyKind> kinds() {
        return registries.stream()
                .flatMap(registry -> registry.kinds().stream())
                .toList();
    }

    @Override
    public List<Check> checks() {
        return registries.stream()
                .flatMap(registry -> registry.checks().stream())
                .toList();
    }

    /** The name of each kind. */
    public List<String> names() {
        return kinds().stream().map(StudyKind::name).toList();
    }

    /** The kind of this name. */
    public Optional<StudyKind> named(String name) {
        return kinds().stream().filter(kind -> kind.name().equals(name)).findFirst();
    }
}
