package dev.rbc.io.policy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Breaks a header into words, and gives each the one spelling of its meaning: {@code WD_STRT_AGE} or "Joint DOB". */
final class HeaderWords {
    private static final Pattern BREAK = Pattern.compile(
            "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final int SHORTEST_MISSPELT = 6;
    private static final int LONGEST_JOINED = 32;

    /** Each line is a meaning, then the other words for it. */
    private static final Map<String, String> MEANINGS = meanings("""
            second 2nd joint jnt jt spouse spousal secondary co coowner contingent partner
            birth dob born birthday bday brth
            issue iss entry effective eff inception
            maturity mat matures expiry expiration expire
            date dt
            age
            sex gender
            lives
            withdrawal withdrawals withdrawn wd wdl wdr wdrl wb gmwb glwb gwb lwb gawa payout draw drawn
            death db gmdb
            accumulation accum ab gmab gmmb
            income ib gmib
            start strt first begin commencement election activation
            rate rt percent percentage pct bps bp
            months month mths mth mos mo
            years year yrs yr
            duration dur
            rollup
            ratchet stepup hwm mav anniversary highest
            term period
            fee fees
            charges charge chg mer
            rider guarantee guaranteed gb
            base bases bb
            benefit ben
            surrender surr cdsc
            paid ytd itd cumulative cum
            amount amt
            policy pol contract cert certificate record point
            policies pols contracts pif
            count cnt weight survivorship multiplier scaling
            number num no nbr
            id key
            product prod plan
            type code cd name
            premium premiums prem deposit deposits
            account acct av
            fund funds subaccount
            value val values balance bal
            tax
            qualified qual qualification
            status
            last prior
            force inforce if
            assured insured
            attained att current curr
            total tot
            """);

    private HeaderWords() {}

    static Set<String> of(String header) {
        String plain = header.replace("%", " percent ")
                .replaceAll("(?i)(roll|step)[\\W_]*up", "$1up")
                .replaceAll("(?i)(?<![a-z])m\\W*(?:&|and|_)\\W*e(?![a-z])", " mer ")
                .replaceAll("(?i)(survivor)[\\W_]*ship", "$1ship")
                .replaceAll("(?i)2nd", " second ");
        Set<String> words = new LinkedHashSet<>();
        for (String part : BREAK.splitAsStream(plain).toList()) {
            if (!part.isEmpty()) {
                words.addAll(meaningsOf(part.toLowerCase(Locale.ROOT)));
            }
        }
        return words;
    }

    /** Whether one letter added, dropped, changed or swapped with its neighbour turns one text into the other. */
    static boolean oneSlipApart(String one, String other) {
        int start = 0;
        while (start < Math.min(one.length(), other.length()) && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < Math.min(one.length(), other.length())
                && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        String left = one.substring(start, one.length() - end);
        String right = other.substring(start, other.length() - end);
        return (left.length() <= 1 && right.length() <= 1)
                || (left.length() == 2
                        && new StringBuilder(left).reverse().toString().equals(right));
    }

    private static List<String> meaningsOf(String word) {
        List<String> joined = word.length() > LONGEST_JOINED ? List.of() : split(word);
        if (!joined.isEmpty()) {
            return joined;
        }
        return MEANINGS.keySet().stream()
                .filter(known -> known.length() >= SHORTEST_MISSPELT && oneSlipApart(known, word))
                .sorted()
                .findFirst()
                .map(known -> List.of(MEANINGS.getOrDefault(known, known)))
                .orElse(List.of(word));
    }

    /** The meanings of words run together, as in RIDERFEE; empty if some part is no word. */
    private static List<String> split(String text) {
        for (int end = text.length(); end >= 2; end--) {
            String meaning = MEANINGS.get(text.substring(0, end));
            if (meaning != null && end == text.length()) {
                return List.of(meaning);
            }
            List<String> rest = meaning == null ? List.of() : split(text.substring(end));
            if (meaning != null && !rest.isEmpty()) {
                List<String> all = new ArrayList<>(List.of(meaning));
                all.addAll(rest);
                return all;
            }
        }
        return List.of();
    }

    private static Map<String, String> meanings(String lines) {
        Map<String, String> meanings = new HashMap<>();
        lines.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .forEach(words -> words.forEach(word -> meanings.put(word, words.get(0))));
        return Map.copyOf(meanings);
    }
}
