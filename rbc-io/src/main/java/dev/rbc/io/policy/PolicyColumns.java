package dev.rbc.io.policy;

import static java.util.Objects.requireNonNull;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.io.formats.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns of an in-force file. Their names are {@code Policy}'s arguments, so that its faults find their cells. */
final class PolicyColumns {
    static final Column ID =
            Column.required("id", "policy id", "policy number", "policy no", "contract number", "policy");
    static final Column PRODUCT = Column.optional("product", "product name", "product code", "plan", "plan code");
    static final Column SEX = Column.required("sex", "gender");
    static final Column AGE = Column.required("age", "attained age");
    static final Column DURATION = Column.required("duration_months", "duration in months", "months in force");
    static final Column PREMIUM = Column.required("premium", "total premium", "premium paid", "deposits");
    static final Column COUNT = Column.optional("count", "policy count", "number of policies", "policies");
    static final Column MONTHS_WITHDRAWN = Column.optional("months_withdrawn");
    static final Column FUND = Column.optional("fund", "fund name");
    static final Column ACCOUNT_VALUE =
            Column.optional("account_value", "total account value", "account value total", "av");
    static final List<Benefit> BENEFITS = List.of(Benefit.values());

    private static final Map<Benefit, Column> BASES = Map.of(
            Benefit.DEATH, Column.optional("death_benefit_base", "gmdb base"),
            Benefit.ACCUMULATION, Column.optional("accumulation_base", "accumulation benefit base", "gmab base"),
            Benefit.INCOME, Column.optional("income_base", "income benefit base", "gmib base"),
            Benefit.WITHDRAWAL, Column.optional("withdrawal_base", "withdrawal benefit base", "gmwb base"));
    private static final Map<Benefit, Column> RATCHET_BASES = Map.of(
            Benefit.DEATH, Column.optional("death_benefit_ratchet_base"),
            Benefit.ACCUMULATION, Column.optional("accumulation_ratchet_base"),
            Benefit.INCOME, Column.optional("income_ratchet_base"),
            Benefit.WITHDRAWAL, Column.optional("withdrawal_ratchet_base"));
    private static final Pattern FUND_HEADER =
            Pattern.compile("(?iU)\\W*(?:account[\\W_]*value|av(?=[\\W_]))[\\W_]*(\\p{Alnum}.*?)\\W*");

    private PolicyColumns() {}

    static Column base(Benefit benefit) {
        return requireNonNull(BASES.get(benefit));
    }

    static Column ratchetBase(Benefit benefit) {
        return requireNonNull(RATCHET_BASES.get(benefit));
    }

    static Column accountValue(String fund) {
        return Column.optional("account_value_" + fund, "av_" + fund);
    }

    /** The fund whose account value a header seems to name, known or not. */
    static Optional<String> fundOf(String header) {
        Matcher matcher = FUND_HEADER.matcher(header);
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    /** Every column of a file whose account values by fund are in these columns. */
    static List<Column> with(List<Column> byFund) {
        List<Column> all = new ArrayList<>(
                List.of(ID, PRODUCT, SEX, AGE, DURATION, PREMIUM, COUNT, MONTHS_WITHDRAWN, FUND, ACCOUNT_VALUE));
        for (Benefit benefit : BENEFITS) {
            all.add(base(benefit));
            all.add(ratchetBase(benefit));
        }
        all.addAll(byFund);
        return all;
    }
}
