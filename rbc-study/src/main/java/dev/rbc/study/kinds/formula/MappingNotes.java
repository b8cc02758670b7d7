package dev.rbc.study.kinds.formula;

import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.Coverage.Renewal;
import dev.rbc.horbc.coverage.DisabilityIncome;
import dev.rbc.horbc.coverage.MedicalStopLoss;
import dev.rbc.horbc.formula.FormulaFactors;
import dev.rbc.horbc.formula.HealthFormula;
import dev.rbc.study.reproduce.Check;
import dev.rbc.study.reproduce.Figure;
import dev.rbc.study.result.Unit;
import java.util.List;
import java.util.Locale;

/** The results of the formula that the report prints in its notes on mapping the model to the factors. */
final class MappingNotes {
    private static final String REPORT = "Health Organizations RBC report (1994), mapping note ";
    private static final double PREMIUM_PER_LIFE = 1000;

    private MappingNotes() {}

    static List<Check> checks() {
        return List.of(
                new Check(
                        REPORT + "3",
                        runner -> List.of(stopLoss("under", 50_000, 0.15), stopLoss("over", 250_000, 0.25))),
                new Check(
                        REPORT + "13",
                        runner -> List.of(
                                disability(10_000, Renewal.ADJUSTABLE, 0.250),
                                disability(100_000, Renewal.ADJUSTABLE, 0.138),
                                disability(250_000, Renewal.ADJUSTABLE, 0.115),
                                disability(10_000, Renewal.NON_CANCELABLE, 0.275),
                                disability(100_000, Renewal.NON_CANCELABLE, 0.151),
                                disability(250_000, Renewal.NON_CANCELABLE, 0.127))));
    }

    private static Figure stopLoss(String side, double attachmentPoint, double published) {
        double premium = 100e6;
        Coverage block = MedicalStopLoss.builder()
                .earnedPremium(premium)
                .attachmentPoint(attachmentPoint)
                .maxRetainedPerLife(1e6)
                .build();
        return Figure.published("Stop-loss factor, attachment " + side + " 100,000", published, Unit.RATE)
                .printedTo(0.01)
                .ours(c2(block) / premium);
    }

    private static Figure disability(int lives, Renewal renewal, double published) {
        double premium = PREMIUM_PER_LIFE * lives;
        // The note gives no benefit amount; any that leaves the minimum below the charge gives the same figures.
        Coverage block = DisabilityIncome.builder()
                .earnedPremium(premium)
                .lives(lives)
                .maxBenefitPeriodMonths(60)
                .maxMonthlyBenefit(1000)
                .renewal(renewal)
                .build();
        String terms = renewal == Renewal.NON_CANCELABLE ? "non-cancelable" : "guaranteed renewable";
        return Figure.published(
                        String.format(Locale.ROOT, "Disability factor, %,d lives, %s", lives, terms),
                        published,
                        Unit.RATE)
                .printedTo(0.001)
                .ours(c2(block) / premium);
    }

    private static double c2(Coverage block) {
        Carrier carrier = Carrier.builder()
                .actuarialOpinion(Carrier.Opinion.FILED)
                .addCoverage(block)
                .build();
        return HealthFormula.of(FormulaFactors.proposed1994())
                .worksheet(carrier)
                .c2();
    }
}
