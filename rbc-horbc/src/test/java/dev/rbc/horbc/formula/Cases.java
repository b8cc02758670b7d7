package dev.rbc.horbc.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.Dental;
import dev.rbc.horbc.coverage.DisabilityIncome;
import dev.rbc.horbc.coverage.ExperienceCredit;
import dev.rbc.horbc.coverage.ManagedCare;
import dev.rbc.horbc.coverage.Medical;
import dev.rbc.horbc.coverage.MedicalStopLoss;
import dev.rbc.horbc.coverage.MedicareSupplement;
import dev.rbc.horbc.coverage.QuotaShare;
import dev.rbc.horbc.coverage.Reinsurance;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/**
 * Shared inputs. Expected values in these tests are worked from the text of section VIII of the December 1994 report,
 * with the arithmetic beside them. RV is 10% unless a test says otherwise, so that 1.67 RV reads as 0.167.
 */
final class Cases {
    static final FormulaFactors FACTORS =
            FormulaFactors.builder().relativeValue(0.1).build();

    private Cases() {}

    static Carrier.Builder carrier(Coverage.Builder<?>... blocks) {
        Carrier.Builder carrier = Carrier.builder().actuarialOpinion(Carrier.Opinion.FILED);
        Arrays.stream(blocks).forEach(block -> carrier.addCoverage(block.build()));
        return carrier;
    }

    static Worksheet worksheet(Carrier.Builder carrier) {
        return HealthFormula.of(FACTORS).worksheet(carrier.build());
    }

    static double c2(Coverage.Builder<?>... blocks) {
        return worksheet(carrier(blocks)).c2();
    }

    /** The only line of a section. */
    static WorksheetLine line(String section, Carrier.Builder carrier) {
        List<WorksheetLine> lines = worksheet(carrier).lines().stream()
                .filter(line -> line.section().equals(section))
                .toList();
        assertThat(lines).hasSize(1);
        return lines.get(0);
    }

    /** With a flat amount of 1,000,000. */
    static Medical.Builder medical(double claims) {
        return Medical.builder().incurredClaims(claims).maxRetainedPerLife(500_000);
    }

    static Dental.Builder dental(double claims) {
        return Dental.builder().incurredClaims(claims);
    }

    /** With no minimum. */
    static MedicalStopLoss.Builder stopLoss(double premium) {
        return MedicalStopLoss.builder()
                .earnedPremium(premium)
                .attachmentPoint(50_000)
                .maxRetainedPerLife(0);
    }

    /** With long benefits and no minimum. */
    static DisabilityIncome.Builder disability(double premium, long lives) {
        return DisabilityIncome.builder()
                .earnedPremium(premium)
                .lives(lives)
                .maxBenefitPeriodMonths(60)
                .maxMonthlyBenefit(0);
    }

    static MedicareSupplement.Builder supplement(double claims, long lives) {
        return MedicareSupplement.builder().incurredClaims(claims).lives(lives);
    }

    static ManagedCare.Builder care() {
        return ManagedCare.builder().other(0);
    }

    static QuotaShare.Builder quota(double share) {
        return sound(QuotaShare.builder().share(share));
    }

    static <B extends Reinsurance.Builder<B>> B sound(B treaty) {
        return treaty.reinsurerCapital(30e6).reinsurerControlLevel(10e6);
    }

    /** On 10,000,000 of premium and 500 lives, so that P is 1%, or 100,000. */
    static ExperienceCredit.Builder credit(double amount) {
        return ExperienceCredit.builder()
                .type(ExperienceCredit.Type.STABILIZATION_RESERVE)
                .amount(amount)
                .premium(10e6)
                .livesPerPolicy(500);
    }

    static void assertDollars(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(0.005));
    }

    static void assertRefused(ThrowingCallable call, String... faults) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessage(String.join("\n", faults));
    }
}
