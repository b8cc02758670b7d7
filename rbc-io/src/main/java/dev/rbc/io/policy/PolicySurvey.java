package dev.rbc.io.policy;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Dates;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.DateOrder;
import dev.rbc.io.table.TableSource;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a company's own in-force file seems to hold, guessed from its headers and cells. It is a draft for a person to
 * check, and no reader relies on it. The guesses may improve from one release to the next. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class PolicySurvey {
    private static final int SAMPLED_ROWS = 1000;
    private static final Pattern VALUATION_DATE = Pattern.compile(
            "(?i)(val(uation|n)?|current|extract|report(ing)?|in.?force).?(date|dt)|as.?(of|at)(.?(date|dt))?");

    private final PolicyLayout layout;
    private final Map<String, Map<Benefit, Growth>> products;
    private final List<String> funds;
    private final Optional<DateOrder> dateOrder;
    private final List<String> unusedHeaders;
    private final List<String> doubts;

    private PolicySurvey(TableReader reader) {
        ColumnGuesses guesses = new ColumnGuesses(sample(reader));
        Map<Field, SampledColumn> chosen = new EnumMap<>(guesses.chosen());
        if (chosen.keySet().stream().filter(field -> field != Field.ID).count() < 2) {
            throw new InvalidInputException(
                    reader.source().toString(),
                    "does not look like an in-force file: its headers are " + reader.columns());
        }
        SurveyedRows rows = new SurveyedRows(guesses.chosen());
        reader.peek(rows::add);
        List<String> found = new ArrayList<>(guesses.doubts());
        Optional<SampledColumn> someBase = guesses.someBase();
        products = Collections.unmodifiableMap(rows.products(someBase.isPresent()));
        if (products.isEmpty()) {
            throw new InvalidInputException(reader.source().toString(), "has a header but no policies");
        }
        someBase.ifPresent(base -> shareBase(base, chosen, found));
        standInForPremium(chosen, found);
        Stream.of(Field.ID, Field.SEX, Field.AGE, Field.DURATION_MONTHS, Field.PREMIUM, Field.ACCOUNT_VALUE)
                .filter(field -> field.alternatives().stream().noneMatch(chosen::containsKey))
                .filter(field ->
                        field != Field.ACCOUNT_VALUE || guesses.byFund().isEmpty())
                .forEach(field -> found.add("no header looks like " + field + ", which is needed"));

        Optional<DateOrder> shown = rows.shownOrder();
        boolean doubtful = shown.isEmpty() && rows.hasDoubtfulDates();
        dateOrder = doubtful ? rows.likelyOrder() : Optional.empty();
        if (doubtful) {
            found.add("the dates do not show whether date_order is day_first or month_first");
        }
        PolicyLayout.Builder draft = PolicyLayout.builder();
        chosen.forEach((field, column) -> draft.header(field.key(), column.header()));
        guesses.byFund().forEach((fund, column) -> draft.accountValue(fund, column.header()));
        guesses.unused().stream()
                .flatMap(column -> valuationDate(column, shown.or(() -> dateOrder)).stream())
                .findFirst()
                .ifPresent(draft::valuationDate);
        layout = draft.build();
        funds = guesses.byFund().isEmpty()
                ? rows.funds()
                : List.copyOf(guesses.byFund().keySet());
        unusedHeaders = guesses.unused().stream()
                .filter(column -> !chosen.containsValue(column))
                .map(SampledColumn::header)
                .toList();
        doubts = List.copyOf(found);
    }

    /**
     * Reads the whole file, keeping none of its policies.
     *
     * @throws InvalidInputException if the file cannot be read, has no rows, or has hardly a header of an in-force file
     */
    public static PolicySurvey of(TableSource source) {
        List<Column> usual = Field.ALL.stream().map(PolicyColumns::usual).toList();
        return new PolicySurvey(TableReader.open(source, usual));
    }

    /** The header guessed for each column and fund, with a valuation date if a column has one. It has no age basis. */
    public PolicyLayout layout() {
        return layout;
    }

    /** The first 500 products by name, each with the benefits that it seems to have and how their bases may grow. */
    public Map<String, Map<Benefit, Growth>> products() {
        return products;
    }

    /** The funds that the columns or the rows name; empty if there is only one account value. */
    public List<String> funds() {
        return funds;
    }

    /** The likelier order of day and month, where the dates need the setting and one order is likelier. */
    public Optional<DateOrder> dateOrder() {
        return dateOrder;
    }

    /** The headers that the layout does not use, in order. */
    public List<String> unusedHeaders() {
        return unusedHeaders;
    }

    /** What is missing, and which guesses most need checking, a phrase for each. */
    public List<String> doubts() {
        return doubts;
    }

    private static List<SampledColumn> sample(TableReader reader) {
        List<SampledColumn> columns =
                reader.columns().stream().map(SampledColumn::new).toList();
        int[] rows = {0};
        reader.peek(row -> {
            if (rows[0]++ < SAMPLED_ROWS) {
                columns.forEach(column -> column.add(row));
            }
        });
        return columns;
    }

    private void shareBase(SampledColumn base, Map<Field, SampledColumn> chosen, List<String> found) {
        products.values().stream()
                .flatMap(benefits -> benefits.keySet().stream())
                .forEach(benefit -> chosen.putIfAbsent(Field.base(benefit), base));
        if (chosen.containsValue(base)) {
            found.add("'" + base.header() + "' names no benefit, so the products' names decide whose base it is");
        }
    }

    private static void standInForPremium(Map<Field, SampledColumn> chosen, List<String> found) {
        if (!chosen.containsKey(Field.PREMIUM)) {
            Field.BENEFITS.stream()
                    .map(Field::base)
                    .flatMap(field -> Stream.ofNullable(chosen.get(field)))
                    .filter(base -> base.filled().count() == base.numbers().size())
                    .findFirst()
                    .ifPresent(base -> {
                        chosen.put(Field.PREMIUM, base);
                        found.add("no header looks like premium, so '" + base.header() + "' stands in for it");
                    });
        }
    }

    private static Optional<LocalDate> valuationDate(SampledColumn column, Optional<DateOrder> order) {
        List<String> texts = column.filled().distinct().toList();
        if (texts.size() != 1 || !VALUATION_DATE.matcher(column.header()).matches()) {
            return Optional.empty();
        }
        List<Dates.Spelt> readings = order.map(Stream::of)
                .orElseGet(() -> Stream.of(DateOrder.values()))
                .flatMap(each -> Stream.ofNullable(Dates.read(texts.get(0), each)))
                .distinct()
                .toList();
        return readings.stream()
                .filter(date -> readings.size() == 1 && date.year() >= 1900 && date.year() <= 2200)
                .filter(date -> YearMonth.of(date.year(), date.month()).isValidDay(date.day()))
                .map(date -> LocalDate.of(date.year(), date.month(), date.day()))
                .findFirst();
    }
}
