package dev.rbc.horbc.formula;

import static dev.rbc.horbc.formula.Cases.assertDollars;
import static dev.rbc.horbc.formula.Cases.c2;
import static dev.rbc.horbc.formula.Cases.care;
import static dev.rbc.horbc.formula.Cases.carrier;
import static dev.rbc.horbc.formula.Cases.line;
import static dev.rbc.horbc.formula.Cases.medical;
import static dev.rbc.horbc.formula.Cases.stopLoss;
import static dev.rbc.horbc.formula.Cases.worksheet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.horbc.coverage.AggregateStopLoss;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.HospitalBenefits;
import dev.rbc.horbc.coverage.ManagedCare;
import dev.rbc.horbc.coverage.OtherStopLoss;
import dev.rbc.horbc.coverage.ServiceContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** I.B. */
class AlternativeFundingTest {
    @ParameterizedTest
    @CsvSource({
        "99999, INCLUDED, 167000",
        "100000, INCLUDED, 278000",
        "100001, INCLUDED, 278000",
        "99999, EXCLUDED, 111000",
        "100000, EXCLUDED, 185000"
    })
    void chargesMedicalStopLossByAttachmentPoint(double attachment, HospitalBenefits hospital, double expected) {
        assertDollars(c2(stopLoss(1e6).attachmentPoint(attachment).hospitalBenefits(hospital)), expected);
    }

    @ParameterizedTest
    @CsvSource({"10, 111000", "10.01, 185000"})
    void chargesOtherStopLossByAttachmentMultiple(double multiple, double expected) {
        assertDollars(c2(other().attachmentMultiple(multiple)), expected);
    }

    @ParameterizedTest
    @CsvSource({
        "49, 1.1, 85000",
        "49, 1.2, 85000",
        "49, 1.21, 85000",
        "50, 1.1, 85000",
        "1001, 1.1, 85000",
        "50, 1.11, 192050", // 1.15 x 167,000
        "1000, 1.2, 192050",
        "50, 1.21, 183700", // 1.10 x 167,000
        "1000, 1.21, 183700",
        "1001, 1.11, 175350", // 1.05 x 167,000
        "1001, 1.2, 175350",
        "1001, 1.21, 167000"
    })
    void chargesAggregateStopLossBySizeAndAttachment(long employees, double multiple, double expected) {
        assertDollars(
                c2(aggregate().employees(employees).attachmentMultiple(multiple).specificAttachmentPoint(50_000)),
                expected);
    }

    @Test
    void usesTheHighFactorsWhenNoSpecificCoverIsSold() {
        // Appendix H, item 280.
        assertDollars(c2(aggregate()), 278_000);
        assertDollars(c2(aggregate().hospitalBenefits(HospitalBenefits.EXCLUDED)), 185_000);
    }

    @Test
    void usesPremiumEquivalentsOnlyInTheFlatCells() {
        assertDollars(c2(aggregate().premiumEquivalents(10e6).employees(49)), 850_000);
        assertDollars(c2(aggregate().premiumEquivalents(10e6)), 278_000);
    }

    @ParameterizedTest
    @CsvSource({"6, 85000", "12, 85000", "13, 92083.333", "18, 127500"})
    void scalesUpLongAccumulationPeriods(int months, double expected) {
        assertDollars(c2(aggregate().employees(10).accumulationMonths(months)), expected);
    }

    @Test
    void creditsManagedCareOnMedicalAndAggregateStopLoss() {
        ManagedCare care = care().capitation(1).build();
        assertDollars(c2(stopLoss(1e6).managedCare(care)), 0.6 * 167_000);
        assertDollars(c2(aggregate().managedCare(care)), 0.6 * 278_000);
    }

    @Test
    void chargesServiceContractsWithNoMinimum() {
        assertDollars(c2(ServiceContract.builder().premiumEquivalents(1e6)), 5600);
    }

    @ParameterizedTest
    @CsvSource({"83499, 167000", "83501, 167002", "749999, 1499998", "750001, 1500000"})
    void appliesTheMinimumAsAFloor(double retention, double expected) {
        assertDollars(c2(stopLoss(1e6).maxRetainedPerLife(retention)), expected);
    }

    @Test
    void appliesOneMinimumToAllStopLoss() {
        assertDollars(c2(stopLoss(1e6), other().maxRetainedPerLife(200_000), aggregate()), 167_000 + 111_000 + 278_000);
        assertDollars(c2(stopLoss(1e6), other().maxRetainedPerLife(300_000), aggregate()), 600_000);
        assertDollars(c2(other(), aggregate().maxRetainedPerLife(400_000)), 800_000);
    }

    @Test
    void dropsTheMinimumWhenMedicalHasOne() {
        Carrier.Builder both = carrier(medical(10e6), stopLoss(1e6).maxRetainedPerLife(1e6));
        assertDollars(worksheet(both).c2(), 2e6 + 167_000);
        assertThat(line("I.B.5", both).note()).isEqualTo("the medical minimum covers stop loss too");
    }

    static OtherStopLoss.Builder other() {
        return OtherStopLoss.builder().earnedPremium(1e6).attachmentMultiple(5).maxRetainedPerLife(0);
    }

    static AggregateStopLoss.Builder aggregate() {
        return AggregateStopLoss.builder()
                .earnedPremium(1e6)
                .employees(2000)
                .attachmentMultiple(1.25)
                .maxRetainedPerLife(0);
    }
}
