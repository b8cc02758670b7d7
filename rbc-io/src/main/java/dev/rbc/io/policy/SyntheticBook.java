package dev.rbc.io.policy;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Life;
import dev.rbc.c3.policy.OwnTerms;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.deviates.RandomSource;
import dev.rbc.deviates.RandomStream;
import dev.rbc.simulation.Simulation;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Made-up policies that look like a real in-force, for trying and timing a model. Each is issued at about age 60 within
 * the last fifteen years, and is carried to the valuation date through one scenario of the funds under its product's
 * terms, so that its account and its bases agree. A policy depends on the seed and its index alone: a larger book
 * extends a smaller one. Where a product's withdrawal benefit has rates by age or several start ages, 30% of its
 * policies are joint, 20% have terms of their own and 60% are tax-qualified; other products have none of these unless a
 * share is set. Immutable and thread-safe.
 *
 * <pre>{@code
 * PolicyFile.of(products, funds.names()).write(path, SyntheticBook.of(products, funds, 42).policies(1_000_000));
 * }</pre>
 */
public final class SyntheticBook {
    private static final int LONGEST_DURATION_MONTHS = 180;
    private static final int HISTORIES = 256;
    private static final double MALE_SHARE = 0.48;
    private static final double MEDIAN_PREMIUM = 80_000;
    private static final double USUAL_JOINT_SHARE = 0.3;
    private static final double USUAL_OWN_TERMS_SHARE = 0.2;
    private static final double USUAL_QUALIFIED_SHARE = 0.6;

    /** Fewer policies are left from each earlier year of issue. */
    private static final double RUN_OFF_PER_MONTH = 0.008;

    private final List<Product> products;
    private final List<String> funds;
    private final RandomSource random;
    private final int historyMonths;

    /** Each fund's wealth at each month's end, as {@code [history][fund][month]}, from 1 at month zero. */
    private final double[][][] wealth;

    private final Shares shares;

    /** Empty where the product decides. */
    private record Shares(OptionalDouble joint, OptionalDouble ownTerms, OptionalDouble qualified) {}

    private SyntheticBook(SyntheticBook book, Shares shares) {
        products = book.products;
        funds = book.funds;
        random = book.random;
        historyMonths = book.historyMonths;
        wealth = book.wealth;
        this.shares = shares;
    }

    private SyntheticBook(List<Product> products, FundScenarios histories, long seed) {
        shares = new Shares(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
        this.products = products;
        funds = histories.funds();
        random = RandomSource.of(seed, "synthetic policy");
        historyMonths = histories.months();
        wealth = new double[histories.scenarios()][funds.size()][historyMonths + 1];
        for (int history = 0; history < wealth.length; history++) {
            double[][] factors = histories.scenario(history);
            for (int fund = 0; fund < factors.length; fund++) {
                double[] path = wealth[history][fund];
                path[0] = 1;
                for (int month = 0; month < historyMonths; month++) {
                    path[month + 1] = path[month] * factors[fund][month];
                }
            }
        }
    }

    /** Policies spread evenly over these products, each invested in a random mix of the funds. */
    public static SyntheticBook of(Collection<Product> products, Funds funds, long seed) {
        check().that(!products.isEmpty(), "products", "at least one product", "empty")
                .orThrow();
        // Another seed, so that a projection with the book's own seed does not replay the book's past.
        Simulation pasts = Simulation.of(
                        Math.min(HISTORIES, funds.importedScenarios().orElse(HISTORIES)))
                .withSeed(RandomSource.of(seed, "synthetic history").stream(0).nextLong());
        int months = Math.min(LONGEST_DURATION_MONTHS, funds.importedMonths().orElse(LONGEST_DURATION_MONTHS));
        return new SyntheticBook(List.copyOf(products), funds.scenarios(pasts, months), seed);
    }

    /**
     * The same book, with a spouse as second life on this share of every product's policies.
     *
     * @param share from 0 to 1
     * @throws dev.rbc.faults.InvalidInputException if the share is out of range
     * @since 0.2
     */
    public SyntheticBook withJointShare(double share) {
        return new SyntheticBook(this, new Shares(checked(share), shares.ownTerms(), shares.qualified()));
    }

    /**
     * The same book, in which this share of every product's policies have their own charges and, where the product has a
     * place for them, their own fee, roll-up rate, withdrawal rate and start age.
     *
     * @param share from 0 to 1
     * @throws dev.rbc.faults.InvalidInputException if the share is out of range
     * @since 0.2
     */
    public SyntheticBook withOwnTermsShare(double share) {
        return new SyntheticBook(this, new Shares(shares.joint(), checked(share), shares.qualified()));
    }

    /**
     * The same book, in which every policy has a tax status and this share are qualified.
     *
     * @param share from 0 to 1
     * @throws dev.rbc.faults.InvalidInputException if the share is out of range
     * @since 0.2
     */
    public SyntheticBook withQualifiedShare(double share) {
        return new SyntheticBook(this, new Shares(shares.joint(), shares.ownTerms(), checked(share)));
    }

    private static OptionalDouble checked(double share) {
        check().between("share", share, 0, 1).orThrow();
        return OptionalDouble.of(share);
    }

    /** The first {@code count} policies, each made when it is reached. */
    public Iterable<Policy> policies(int count) {
        check().atLeast("count", count, 1).orThrow();
        return () -> IntStream.range(0, count).mapToObj(this::policy).iterator();
    }

    /** One policy, counted from zero. */
    public Policy policy(int index) {
        check().notNegative("index", index).orThrow();
        RandomStream draws = random.stream(index);
        Product product = products.get((int) (draws.nextUniform() * products.size()));
        int oldest = product.maturityAge() - 1;
        int issueAge = Math.min(oldest, (int) Math.round(clamp(60 + 8 * draws.nextNormal(), 35, 80)));
        int duration = duration(draws.nextUniform(), Math.min(historyMonths, 12 * (oldest - issueAge) + 11));
        double size = clamp(MEDIAN_PREMIUM * StrictMath.exp(0.9 * draws.nextNormal()), 5_000, 2_000_000);
        double premium = 100 * Math.rint(size / 100);
        String number = Long.toString(index + 1L);
        Sex sex = draws.nextUniform() < MALE_SHARE ? Sex.MALE : Sex.FEMALE;
        Policy.Builder policy = Policy.builder()
                .id("P" + "0".repeat(Math.max(0, 7 - number.length())) + number)
                .product(product)
                .sex(sex)
                .age(issueAge + duration / 12)
                .durationMonths(duration)
                .premium(premium);
        double[][] past = wealth[(int) (draws.nextUniform() * wealth.length)];
        double[] allocation = allocation(draws);

        // Drawn last, so that the shares leave the policy's product, age, size and past as they were.
        boolean byAge = SyntheticTerms.isByAge(product);
        boolean joint = draws.nextUniform() < shares.joint().orElse(byAge ? USUAL_JOINT_SHARE : 0);
        boolean ownSeries = draws.nextUniform() < shares.ownTerms().orElse(byAge ? USUAL_OWN_TERMS_SHARE : 0);
        double tax = draws.nextUniform();
        if (byAge || shares.qualified().isPresent()) {
            policy.taxQualified(tax < shares.qualified().orElse(USUAL_QUALIFIED_SHARE));
        }
        SyntheticTerms choices = new SyntheticTerms(product, issueAge, draws);
        int youngerAge = issueAge;
        if (joint) {
            Life spouse = choices.spouse(sex);
            policy.secondLife(spouse.sex(), spouse.age() + duration / 12);
            youngerAge = Math.min(issueAge, spouse.age());
        }
        OwnTerms.Builder own = OwnTerms.builder();
        choices.drawTerm(own, duration);
        if (ownSeries) {
            choices.drawSeries(own, youngerAge);
        }
        Product terms = giveTerms(policy, product, own.build());
        int startAge = terms.withdrawalBenefit().map(choices::startAge).orElse(0);
        PolicyHistory history = new PolicyHistory(terms, issueAge, youngerAge, startAge, premium, allocation);
        history.advance(past, duration);
        history.copyTo(policy, funds);
        return policy.build();
    }

    /** Returns the product with the policy's own terms in it, which only a whole policy can tell. */
    private Product giveTerms(Policy.Builder policy, Product product, OwnTerms own) {
        if (own.equals(OwnTerms.none())) {
            return product;
        }
        policy.ownTerms(own).accountValue(funds.get(0), 0);
        Field.BENEFITS.stream()
                .filter(benefit -> product.base(benefit).isPresent())
                .forEach(benefit -> policy.base(benefit, 0));
        return policy.build().terms();
    }

    /** An exponential duration, cut off at the longest that is possible. */
    private static int duration(double uniform, int longest) {
        double reach = -StrictMath.expm1(-RUN_OFF_PER_MONTH * (longest + 1));
        return Math.min(longest, (int) (-StrictMath.log1p(-uniform * reach) / RUN_OFF_PER_MONTH));
    }

    /** Shares in twentieths, as people choose them, around a preference that differs from person to person. */
    private double[] allocation(RandomStream draws) {
        double[] cumulative = new double[funds.size()];
        double total = 0;
        for (int fund = 0; fund < cumulative.length; fund++) {
            double liking = draws.nextUniform();
            total += liking * liking;
            cumulative[fund] = total;
        }
        double[] allocation = new double[cumulative.length];
        double given = 0;
        for (int fund = 0; fund < allocation.length; fund++) {
            double twentieths = Math.rint(20 * cumulative[fund] / total);
            allocation[fund] = (twentieths - given) / 20;
            given = twentieths;
        }
        return allocation;
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
