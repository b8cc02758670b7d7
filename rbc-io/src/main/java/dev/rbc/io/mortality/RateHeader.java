package dev.rbc.io.mortality;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.table.TableSource;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the header of a column of numbers says: a sex, a unit, and by all the rest of its name, what they are. */
record RateHeader(Column column) {
    private static final Pattern MALE = Pattern.compile("(?i)(?<![a-z])(males?|men|m(?![_(]x))(?![a-z])");
    private static final Pattern FEMALE = Pattern.compile("(?i)(?<![a-z])(females?|women|f)(?![a-z])");
    private static final Pattern BOTH = Pattern.compile("(?i)(?<![a-z])(unisex|total|both( sexes)?|persons)(?![a-z])");
    private static final Pattern PER_THOUSAND =
            Pattern.compile("(?i)(per\\W*)?((?<![\\d,])1,?000(?![\\d,])|thousand|mille|\u2030)");
    private static final Pattern PERCENT = Pattern.compile("(?i)%|per ?cent|pct");
    private static final Pattern DEATHS = Pattern.compile(
            "q|qx|mortality|(mort|mortality|death)(rates?|prob|probability)|probability(of(death|dying))?");
    private static final Pattern IMPROVEMENT = Pattern.compile("(mortality)?improvement(rates?|scale)?|scale");
    private static final Pattern OF_IMPROVEMENT = Pattern.compile("(?i)improv|(?<![a-z])scale|projection");
    private static final Pattern OF_DEATHS = Pattern.compile("(?i)(?<![a-z])(q[_(]?x?|deaths?|mort(ality)?)(?![a-z])");

    /** The other columns of a life table: l(x), d(x), e(x), the commutation columns and the central rate m(x). */
    private static final Pattern LIFE_FUNCTION =
            Pattern.compile("\\d*[a-pr-z]x|[lpde]|.*(surviv|expectan|numberof|exposure).*|deaths|lives");

    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(?:(?:policy\\W*)?year|dur(?:ation)?)?[\\W_]*(\\d{1,4})(?:\\.0)?\\+?");

    static boolean namesASex(String text) {
        return names(text, Sex.MALE) || names(text, Sex.FEMALE);
    }

    static boolean namesBothSexes(String text) {
        return BOTH.matcher(text).find();
    }

    /** Tells the user if a title or header names only the other sex. */
    static void noteOtherSex(TableSource source, @Nullable Sex sex, String name) {
        if (sex != null && namesASex(name) && !names(name, sex)) {
            source.note("is used for " + sex.name().toLowerCase(Locale.ROOT) + " lives, but is named '" + name + "'");
        }
    }

    private static boolean names(String text, Sex sex) {
        return (sex == Sex.MALE ? MALE : FEMALE).matcher(spaced(text)).find();
    }

    private static String spaced(String text) {
        return text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " ");
    }

    String name() {
        return column.name();
    }

    boolean isFor(@Nullable Sex sex) {
        return sex != null && names(name(), sex);
    }

    boolean excludes(@Nullable Sex sex) {
        return sex != null && namesASex(name()) && !isFor(sex);
    }

    /** The header without its sex, as the setting {@code column} may give it. */
    String stem() {
        String stem =
                FEMALE.matcher(MALE.matcher(spaced(name())).replaceAll("")).replaceAll("");
        return stem.replace("()", "").replaceAll("^[\\s_,.-]+|[\\s_,.-]+$", "").replaceAll("([\\s_])[\\s_]+", "$1");
    }

    /** Whether all of the header, but for a sex and a unit, is a usual name for such rates. */
    boolean isUsual(RateKind kind) {
        String rest = rest();
        return rest.matches("rates?")
                || (rest.isEmpty() && namesASex(name()))
                || (kind == RateKind.DEATH ? DEATHS : IMPROVEMENT).matcher(rest).matches();
    }

    /** Whether the header speaks of this kind of rate. */
    boolean speaksOf(RateKind kind) {
        boolean improvement = OF_IMPROVEMENT.matcher(spaced(name())).find();
        return kind == RateKind.IMPROVEMENT
                ? improvement
                : !improvement && OF_DEATHS.matcher(spaced(name())).find();
    }

    boolean isLifeFunction() {
        return isForce() || LIFE_FUNCTION.matcher(rest()).matches();
    }

    boolean isCentralRate() {
        return rest().equals("mx") || isForce();
    }

    private boolean isForce() {
        return rest().matches("(mu|\\u03bc|\\u00b5)x?|force(ofmortality)?|hazard(rate)?|central(death)?rate");
    }

    boolean isUltimate() {
        return rest().matches("ult(imate)?(rates?|qx)?");
    }

    /** The policy year, calendar year or age that is all of the header. */
    OptionalInt number() {
        Matcher matcher = NUMBERED.matcher(stem());
        return matcher.matches() ? OptionalInt.of(Integer.parseInt(matcher.group(1))) : OptionalInt.empty();
    }

    boolean isPerThousand() {
        return number().isEmpty() && PER_THOUSAND.matcher(name()).find();
    }

    /** The cell as a fraction. */
    double rate(Row row) {
        if (isPerThousand()) {
            return BigDecimal.valueOf(row.rate(column)).movePointLeft(3).doubleValue();
        }
        return PERCENT.matcher(name()).find() ? row.percent(column) : row.rate(column);
    }

    private String rest() {
        String bare =
                PERCENT.matcher(PER_THOUSAND.matcher(stem()).replaceAll("")).replaceAll("");
        // A last lone letter marks a footnote, as in "Death probability a".
        return bare.toLowerCase(Locale.ROOT)
                .replaceFirst("(?<=\\w{4}) [a-d]$", "")
                .replaceAll("[^\\p{L}\\d]", "");
    }
}
