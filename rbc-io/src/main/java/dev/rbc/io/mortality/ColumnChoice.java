package dev.rbc.io.mortality;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.ColumnProfile;
import dev.rbc.io.table.TableSource;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses the column of rates by its whole name, among a table's columns of numbers. */
final class ColumnChoice {
    private static final double LARGEST_IMPROVEMENT = 0.2;

    private final TableSource source;
    private final RateKind kind;
    private final @Nullable Sex sex;
    private final List<RateHeader> numeric;

    /** Those that nothing in their headers rules out. */
    private final List<RateHeader> fitting;

    ColumnChoice(TableSource source, RateKind kind, @Nullable Sex sex, List<RateHeader> numeric) {
        this.source = source;
        this.kind = kind;
        this.sex = sex;
        this.numeric = numeric;
        fitting = where(
                numeric, header -> !header.excludes(sex) && !header.isLifeFunction() && !header.speaksOf(kind.other()));
    }

    List<RateHeader> fitting() {
        return fitting;
    }

    /** The column with this header, or with this and the sex. */
    RateHeader named(String name, List<RateHeader> all) {
        Column wanted = Column.optional(name);
        List<RateHeader> exact =
                where(all, header -> header.column().names().stream().anyMatch(wanted::matches));
        List<RateHeader> withSex = where(all, header -> header.isFor(sex) && wanted.matches(header.stem()));
        List<RateHeader> found = exact.size() == 1 || withSex.isEmpty() ? exact : withSex;
        if (found.size() > 1) {
            // As a life table has both l(x) and L(x).
            List<RateHeader> spelt = where(found, header -> header.name().equals(name));
            found = spelt.isEmpty() ? found : spelt;
        }
        if (found.size() != 1) {
            throw fault((found.isEmpty() ? "has no column " : "has more than one column ")
                    + Cells.quote(name)
                    + advice(fitting));
        }
        RateHeader header = found.get(0);
        RateHeader.noteOtherSex(source, sex, header.name());
        if (header.isCentralRate()) {
            source.note(Cells.quote(header.name())
                    + " looks like central death rates or a force of mortality, and was read as probabilities");
        }
        return header;
    }

    /** The column with a usual name, for the sex if there is such; or else the only one that could be meant. */
    RateHeader unnamed() {
        List<RateHeader> usual = where(fitting, header -> header.isUsual(kind));
        List<RateHeader> pool = usual.isEmpty() ? fitting : usual;
        List<RateHeader> forSex = where(pool, header -> header.isFor(sex));
        List<RateHeader> best = forSex.isEmpty() ? pool : forSex;
        boolean alone = !usual.isEmpty() || !forSex.isEmpty() || numeric.size() == 1;
        if (best.size() == 1 && alone) {
            return best.get(0);
        }
        if (numeric.isEmpty()) {
            throw fault("has no column of rates beside the ages");
        }
        List<RateHeader> ofOtherKind = where(numeric, header -> header.speaksOf(kind.other()));
        if (fitting.isEmpty() && !ofOtherKind.isEmpty()) {
            throw fault("holds " + kind.other() + ", in its column "
                    + Cells.quote(ofOtherKind.get(0).name()) + ", and not " + kind);
        }
        throw fault("does not show which column has the rates" + advice(fitting));
    }

    /** Objects to an unused column that could as well have been the rates. */
    Optional<String> doubt(RateHeader chosen, ColumnProfile profile) {
        RateHeader other = new RateHeader(profile.column());
        boolean bothSexes = chosen.isFor(sex) && (RateHeader.namesBothSexes(other.name()) || other.isUsual(kind));
        double unit = other.isPerThousand() ? 1000 : other.name().contains("%") ? 100 : 1;
        boolean sized = kind == RateKind.DEATH
                ? profile.min() >= 0 && profile.max() <= unit && profile.max() > profile.min() && !profile.falling()
                : Math.max(-profile.min(), profile.max()) <= LARGEST_IMPROVEMENT * unit;
        boolean rival = fitting.stream().anyMatch(header -> header.name().equals(other.name()))
                && (!bothSexes || other.isFor(sex))
                && sized
                && !profile.whole();
        return rival
                ? Optional.of("looks like a second column of rates, beside " + Cells.quote(chosen.name())
                        + "; set column to the one that is meant")
                : Optional.empty();
    }

    /** A name with a sex in it would give that sex's rates to both, so the stem is offered. */
    private String advice(List<RateHeader> choices) {
        if (choices.isEmpty()) {
            return "; none of " + listed(numeric.stream().map(RateHeader::name).toList()) + " is named as " + kind
                    + (sex == null || numeric.stream().noneMatch(header -> header.excludes(sex))
                            ? ""
                            : " for each sex");
        }
        return "; set column to one of "
                + listed(choices.stream()
                        .map(header -> header.isFor(sex) && !header.stem().isEmpty() ? header.stem() : header.name())
                        .toList());
    }

    private static String listed(List<String> names) {
        return names.stream().distinct().limit(30).map(Cells::quote).collect(Collectors.joining(", "));
    }

    private static List<RateHeader> where(List<RateHeader> headers, Predicate<RateHeader> test) {
        return headers.stream().filter(test).toList();
    }

    private InvalidInputException fault(String problem) {
        return new InvalidInputException(source.toString(), problem);
    }
}
