package dev.rbc.io.policy;

import dev.rbc.c3.policy.Benefit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a company's own header probably means. A guess never chooses a column to read: it drafts a mapping, and finds
 * unused columns that should not be passed over.
 */
final class HeaderGuess {
    /** The words that may stand beside those of a count without making it a count of something else. */
    private static final Set<String> OF_A_COUNT = Set.of(
            "count",
            "n",
            "factor",
            "number",
            "policy",
            "policies",
            "of",
            "in",
            "force",
            "init",
            "initial",
            "model",
            "total");

    private final Set<String> words;

    private HeaderGuess(String header) {
        words = HeaderWords.of(header);
    }

    static Optional<Field> field(String header) {
        HeaderGuess guess = new HeaderGuess(header);
        return Field.ALL.stream()
                .filter(field -> PolicyColumns.usual(field).matches(header))
                .findFirst()
                .or(() -> Optional.ofNullable(guess.life()))
                .or(() -> Optional.ofNullable(guess.time()))
                .or(() -> Optional.ofNullable(guess.term()))
                .or(() -> Optional.ofNullable(guess.amount()))
                .or(() -> Optional.ofNullable(guess.label()));
    }

    /** Whether it seems to be a guaranteed amount that names no benefit, such as "Sum Assured". */
    static boolean isSomeBase(String header) {
        HeaderGuess guess = new HeaderGuess(header);
        return field(header).isEmpty()
                && !guess.any("rate", "date", "type", "age")
                && (guess.any("assured", "base") || (guess.any("rider", "benefit") && guess.any("amount", "value")));
    }

    /** Whether it seems to say that a contract is joint, without saying who the second life is. */
    static boolean isJointFlag(String header) {
        HeaderGuess guess = new HeaderGuess(header);
        return field(header).isEmpty() && guess.any("second", "lives");
    }

    private @Nullable Field life() {
        boolean second = any("second", "2");
        if (any("birth") && !any("state", "place", "country")) {
            return second ? Field.SECOND_BIRTH_DATE : Field.BIRTH_DATE;
        }
        if (any("sex")) {
            return second ? Field.SECOND_SEX : Field.SEX;
        }
        if (!any("age")) {
            return null;
        }
        if (second) {
            return Field.SECOND_AGE;
        }
        if (any("maturity")) {
            return Field.MATURITY_AGE;
        }
        if (any("start", "withdrawal")) {
            return Field.WITHDRAWAL_START_AGE;
        }
        return any("issue") ? Field.ISSUE_AGE : any("rollup", "ratchet") ? null : Field.AGE;
    }

    private @Nullable Field time() {
        if (any("date")) {
            return any("maturity") ? Field.MATURITY_DATE : any("issue") ? Field.ISSUE_DATE : null;
        }
        if (any("months") && any("withdrawal") && !any("term", "rate", "amount")) {
            return Field.MONTHS_WITHDRAWN;
        }
        if (any("term") && !any("surrender", "rollup", "premium", "type")) {
            Field whole = any("months") ? Field.POLICY_TERM_MONTHS : Field.POLICY_TERM_YEARS;
            return any("policy", "months") ? whole : Field.TERM_YEARS;
        }
        return any("months") && any("duration", "force", "policy") ? Field.DURATION_MONTHS : null;
    }

    private @Nullable Field term() {
        if (any("fee", "charges")) {
            if (any("fund", "surrender", "paid", "amount", "type")) {
                return null;
            }
            boolean onBase = any("rider", "benefit") || benefit() != null;
            return onBase || !any("charges", "base", "total", "account", "policy") ? Field.FEE : Field.CHARGES;
        }
        if (any("rollup") && !any("base", "value", "amount", "years", "cap", "type")) {
            return Field.ROLLUP_RATE;
        }
        if (any("withdrawal") && any("rate") && !any("free", "partial")) {
            return Field.WITHDRAWAL_RATE;
        }
        return any("qualified") || (any("tax") && any("status", "type")) ? Field.TAX_QUALIFIED : null;
    }

    private @Nullable Field amount() {
        if (any("rate", "date", "type", "number", "id", "tax")) {
            return null;
        }
        if (any("premium")) {
            return any("last") && any("years", "months") ? Field.LAST_YEAR_DEPOSITS : Field.PREMIUM;
        }
        Benefit benefit = benefit();
        if (benefit != null && any("ratchet")) {
            return Field.ratchetBase(benefit);
        }
        if (benefit != null && !any("paid") && any("base", "value", "benefit", "rollup", "rider")) {
            return Field.base(benefit);
        }
        if (benefit != null && benefit != Benefit.WITHDRAWAL && (words.size() == 1 || any("amount"))) {
            return Field.base(benefit);
        }
        return (any("account") || (any("fund") && any("value", "amount"))) && !any("surrender")
                ? Field.ACCOUNT_VALUE
                : null;
    }

    private @Nullable Field label() {
        if (any("count", "policies") && OF_A_COUNT.containsAll(words)) {
            return Field.COUNT;
        }
        if (any("product")) {
            return Field.PRODUCT;
        }
        if (any("fund") && words.stream().noneMatch(word -> Character.isDigit(word.charAt(0)))) {
            return Field.FUND;
        }
        return any("policy") && any("id", "number") ? Field.ID : null;
    }

    private @Nullable Benefit benefit() {
        List<Benefit> named = Stream.of(Benefit.values())
                .filter(benefit -> any(benefit.name().toLowerCase(Locale.ROOT)))
                .toList();
        return named.isEmpty() ? null : named.get(0);
    }

    private boolean any(String... meanings) {
        return Stream.of(meanings).anyMatch(words::contains);
    }
}
