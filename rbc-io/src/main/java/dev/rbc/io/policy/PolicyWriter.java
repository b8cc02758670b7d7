package dev.rbc.io.policy;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Life;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.AtomicFile;
import dev.rbc.io.formats.CsvOutput;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Writes policies in the columns that they need. Which of the optional columns those are is known only after the last
 * policy, so the rows wait in a temporary file.
 */
final class PolicyWriter {
    private final List<Product> products;
    private final List<String> funds;
    private final StringBuilder text = new StringBuilder();
    private final CsvOutput csv = CsvOutput.to(text);
    private final Map<String, Consumer<Policy>> usual = new LinkedHashMap<>();

    /** Their cells are numbers and fixed words, which have no comma in them. */
    private final Map<Field, Consumer<Policy>> optional = new EnumMap<>(Field.class);

    private final BitSet filled = new BitSet();

    PolicyWriter(List<Product> products, List<String> funds) {
        this.products = products;
        this.funds = funds;
        usual.put(Field.ID.key(), policy -> csv.text(policy.id()));
        usual.put(Field.PRODUCT.key(), policy -> csv.text(policy.product().name()));
        usual.put(Field.SEX.key(), policy -> csv.text(letter(policy.sex())));
        add(Field.AGE.key(), Policy::age);
        add(Field.DURATION_MONTHS.key(), Policy::durationMonths);
        add(Field.COUNT.key(), Policy::count);
        add(Field.PREMIUM.key(), Policy::premium);
        for (String fund : funds) {
            add(
                    funds.size() == 1
                            ? Field.ACCOUNT_VALUE.key()
                            : PolicyColumns.accountValue(fund).name(),
                    policy -> policy.accountValue(fund));
        }
        for (Benefit benefit : Field.BENEFITS) {
            addWhere(
                    product -> product.base(benefit).isPresent(),
                    Field.base(benefit).key(),
                    policy -> policy.base(benefit));
            addWhere(
                    product -> PolicyParser.hasTwoBases(product, benefit),
                    Field.ratchetBase(benefit).key(),
                    policy -> policy.ratchetBase(benefit));
        }
        addWhere(
                product -> product.withdrawalBenefit().isPresent(),
                Field.MONTHS_WITHDRAWN.key(),
                Policy::monthsWithdrawn);
        addOptional();
    }

    private void addOptional() {
        optional.put(
                Field.SECOND_SEX,
                policy -> csv.text(
                        policy.secondLife().map(life -> letter(life.sex())).orElse("")));
        optional.put(
                Field.SECOND_AGE,
                policy -> policy.secondLife().map(Life::age).ifPresentOrElse(csv::integer, csv::blank));
        optional.put(
                Field.WITHDRAWAL_START_AGE, policy -> startAge(policy.ownTerms().withdrawalStartAge()));
        optional.put(
                Field.WITHDRAWAL_RATE,
                policy -> csv.number(policy.ownTerms().withdrawalRate().orElse(Double.NaN)));
        optional.put(Field.TERM_YEARS, policy -> whole(policy.ownTerms().termYears()));
        optional.put(
                Field.CHARGES, policy -> csv.number(policy.ownTerms().charges().orElse(Double.NaN)));
        optional.put(Field.FEE, policy -> csv.number(policy.ownTerms().fee().orElse(Double.NaN)));
        optional.put(
                Field.ROLLUP_RATE,
                policy -> csv.number(policy.ownTerms().rollupRate().orElse(Double.NaN)));
        optional.put(Field.POLICY_TERM_MONTHS, policy -> whole(policy.ownTerms().maturityMonths()));
        optional.put(
                Field.TAX_QUALIFIED,
                policy -> csv.text(
                        policy.taxQualified().map(yes -> yes ? "yes" : "no").orElse("")));
        optional.put(
                Field.LAST_YEAR_DEPOSITS,
                policy -> csv.number(policy.lastYearDeposits().orElse(Double.NaN)));
    }

    void write(Path target, Iterable<Policy> policies) throws IOException {
        AtomicFile.write(target, out -> {
            Path waiting = Files.createTempFile("rbc-policies", "");
            try {
                long rows = store(waiting, policies);
                copy(waiting, rows, out);
            } finally {
                Files.deleteIfExists(waiting);
            }
        });
    }

    private long store(Path waiting, Iterable<Policy> policies) throws IOException {
        long rows = 0;
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(waiting)))) {
            for (Policy policy : policies) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("Interrupted while writing policies");
                }
                checkBelongs(policy);
                usual.values().forEach(cell -> cell.accept(policy));
                byte[] start = line().getBytes(StandardCharsets.UTF_8);
                out.writeInt(start.length);
                out.write(start);
                optional.values().forEach(cell -> cell.accept(policy));
                String rest = line();
                noteFilled(rest);
                out.writeUTF(rest);
                rows++;
            }
        }
        return rows;
    }

    private void noteFilled(String cells) {
        int column = 0;
        for (int i = 0; i < cells.length(); i++) {
            if (cells.charAt(i) == ',') {
                column++;
            } else {
                filled.set(column);
            }
        }
    }

    private void copy(Path waiting, long rows, OutputStream target) throws IOException {
        List<Field> fields = List.copyOf(optional.keySet());
        usual.keySet().forEach(csv::text);
        filled.stream().forEach(column -> csv.text(fields.get(column).key()));
        OutputStream out = new BufferedOutputStream(target);
        out.write((line() + "\n").getBytes(StandardCharsets.UTF_8));
        try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(waiting)))) {
            for (long row = 0; row < rows; row++) {
                out.write(in.readNBytes(in.readInt()));
                String rest = in.readUTF();
                if (!filled.isEmpty()) {
                    String[] cells = rest.split(",", -1);
                    for (int column : filled.stream().toArray()) {
                        out.write(("," + cells[column]).getBytes(StandardCharsets.UTF_8));
                    }
                }
                out.write('\n');
            }
        }
        out.flush();
    }

    /** The cells written since the last call, without the end of the line. */
    private String line() {
        csv.endRow();
        String line = text.substring(0, text.length() - 1);
        text.setLength(0);
        return line;
    }

    private void startAge(OptionalInt age) {
        if (age.orElse(0) == WithdrawalBenefit.NEVER) {
            csv.text("never");
        } else {
            whole(age);
        }
    }

    private void whole(OptionalInt value) {
        value.ifPresentOrElse(csv::integer, csv::blank);
    }

    private static String letter(Sex sex) {
        return sex == Sex.MALE ? "M" : "F";
    }

    @SuppressWarnings("ReferenceEquality") // Comparing products in full for each of a million rows is slow.
    private void checkBelongs(Policy policy) {
        if (products.stream().noneMatch(product -> product == policy.product())
                && !products.contains(policy.product())) {
            throw new InvalidInputException(
                    "policy " + policy.id(),
                    "has the product " + policy.product().name() + ", which is not one of the file's");
        }
        if (!funds.containsAll(policy.funds())) {
            throw new InvalidInputException(
                    "policy " + policy.id(), "has the funds " + policy.funds() + ", but the file's are " + funds);
        }
    }

    private void add(String column, ToDoubleFunction<Policy> value) {
        addWhere(product -> true, column, value);
    }

    /** A column that is blank for the products that do not need it, and left out if none does. */
    private void addWhere(Predicate<Product> needed, String column, ToDoubleFunction<Policy> value) {
        if (products.stream().anyMatch(needed)) {
            usual.put(
                    column,
                    policy -> csv.number(needed.test(policy.product()) ? value.applyAsDouble(policy) : Double.NaN));
        }
    }
}
