package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rules that a set of {@link Funds} must meet together. */
final class FundChecks {
    private static final int MOST_FUNDS = 200;
    private static final double MOST_EXPENSE = 0.2;

    private FundChecks() {}

    static void require(Funds funds, Map<String, Double> expenses, Set<String> withCriteria) {
        List<String> names = funds.names();
        Checks checks = check().that(
                        !names.isEmpty() && names.size() <= MOST_FUNDS,
                        "funds",
                        "from 1 to " + MOST_FUNDS + " in number",
                        names.size());
        for (int i = 0; i < names.size(); i++) {
            checks.that(!names.get(i).isBlank(), "funds", "named", "blank");
            if (names.indexOf(names.get(i)) < i) {
                checks.fault("funds", "must have different names, but " + names.get(i) + " is repeated");
            }
        }
        expenses.forEach((fund, rate) -> checks.that(names.contains(fund), "expense", "of a fund in " + names, fund)
                .that(
                        rate >= 0 && rate <= MOST_EXPENSE,
                        "expense",
                        "from 0 to " + MOST_EXPENSE + " for " + fund,
                        rate));
        withCriteria.forEach(fund -> checks.that(names.contains(fund), "criteria", "of a fund in " + names, fund));
        checkSources(checks, funds);
        checkBlends(checks, funds);
        checkCorrelations(checks, funds);
        checks.orThrow();
        Shocks.of(funds);
    }

    static void requireRun(Funds funds, Simulation simulation, int months) {
        Horizon.checked(months);
        int available = funds.availableScenarios().orElse(Integer.MAX_VALUE);
        int longest = funds.importedMonths().orElse(months);
        String imports = funds.importedScenarios().isPresent() ? ", which is all that the imported funds have" : "";
        String limit = funds.academyGenerator().isPresent() ? ", which is all that academyGenerator has" : imports;
        check().that(
                        simulation.scenarios() <= available,
                        "scenarios",
                        "at most " + available + limit,
                        simulation.scenarios())
                .that(months <= longest, "months", "at most " + longest + imports, months)
                .that(
                        simulation.sampling() == Sampling.PLAIN || simulation.sampling() == Sampling.SOBOL,
                        "sampling",
                        "plain or sobol for fund scenarios",
                        simulation.sampling())
                .orThrow();
        if (simulation.sampling() == Sampling.SOBOL) {
            check().that(
                            funds.hasRandomFund() && funds.availableScenarios().isEmpty(),
                            "sampling",
                            "plain unless a fund is random and nothing is imported or from the Academy's generator",
                            simulation.sampling())
                    .that(
                            simulation.scenarios() >= SobolYears.FEWEST_SCENARIOS,
                            "scenarios",
                            "at least " + SobolYears.FEWEST_SCENARIOS + " with sobol sampling",
                            simulation.scenarios())
                    .orThrow();
        }
    }

    /** The funds' names with each blend after all that it holds, leaving out any that can never come so. */
    static List<String> blendsLast(Funds funds) {
        Set<String> ordered = new LinkedHashSet<>();
        for (int before = -1; before < ordered.size(); ) {
            before = ordered.size();
            ordered.addAll(funds.names(model -> !(model instanceof BlendedFund blend)
                    || ordered.containsAll(blend.weights().keySet())));
        }
        return List.copyOf(ordered);
    }

    private static void checkSources(Checks checks, Funds funds) {
        List<String> academy = funds.names(AcademyFund.class::isInstance);
        if (!academy.isEmpty() && funds.academyGenerator().isEmpty()) {
            checks.fault("academyGenerator", "must be given for the Academy's funds " + academy);
        }
        if (funds.academyGenerator().isPresent() && funds.importedYields().isPresent()) {
            checks.fault("importedYields", "cannot be given beside academyGenerator, which makes yields of its own");
        }
        Map<String, Integer> counts = new LinkedHashMap<>();
        funds.names(ImportedFund.class::isInstance)
                .forEach(name -> counts.put(name, ((ImportedFund) funds.model(name)).scenarios()));
        funds.importedYields().ifPresent(yields -> counts.put("the table of yields", yields.scenarios()));
        funds.academyGenerator().ifPresent(generator -> counts.put("academyGenerator", generator.scenarios()));
        counts.forEach((name, count) -> {
            Map.Entry<String, Integer> first = counts.entrySet().iterator().next();
            if (!count.equals(first.getValue())) {
                checks.fault(
                        "funds",
                        "must all have the same number of scenarios, but " + first.getKey() + " has " + first.getValue()
                                + " and " + name + " has " + count);
            }
        });
    }

    private static void checkBlends(Checks checks, Funds funds) {
        List<String> blends = funds.names(BlendedFund.class::isInstance);
        for (String name : blends) {
            for (String held : ((BlendedFund) funds.model(name)).weights().keySet()) {
                if (!funds.names().contains(held)) {
                    checks.fault(
                            "funds." + name + ".weights",
                            "must name funds in " + funds.names() + ", but names " + held);
                }
            }
        }
        if (checks.passed()) {
            List<String> ordered = blendsLast(funds);
            blends.stream()
                    .filter(name -> !ordered.contains(name))
                    .forEach(name ->
                            checks.fault("funds." + name + ".weights", "must not lead to a blend that holds itself"));
        }
    }

    private static void checkCorrelations(Checks checks, Funds funds) {
        List<String> random = funds.names(ReturnProcess::isRandom);
        if (funds.correlation().isEmpty() && random.size() > 1) {
            checks.fault(
                    "correlation", "must be given for the random funds " + random + "; independence is not assumed");
        }
        checkSize(checks, "correlation", funds.correlation(), "random fund", random);
        checkSize(
                checks,
                "volatilityCorrelation",
                funds.volatilityCorrelation(),
                "fund whose volatility moves",
                funds.names(ReturnProcess::hasState));
    }

    private static void checkSize(
            Checks checks, String name, Optional<CorrelationMatrix> matrix, String kind, List<String> funds) {
        matrix.filter(given -> given.size() != funds.size())
                .ifPresent(given -> checks.fault(
                        name, "must have a row for each " + kind + ", " + funds + ", but has " + given.size()));
    }
}
