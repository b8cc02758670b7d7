package dev.rbc.diltc.calibration;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;

/** What a {@link DiLtcCalibration} found, by size of company. Immutable and thread-safe. */
public final class DiLtcCalibrationResult {
    private final List<CompanyFit> companies;
    private final double sizeBreak;
    private final List<String> warnings;

    DiLtcCalibrationResult(List<CompanyFit> companies, double sizeBreak, List<String> warnings) {
        this.warnings = warnings;
        this.companies = companies;
        this.sizeBreak = sizeBreak;
    }

    /**
     * Reasons to doubt the calibration: inputs outside their usual range, or in different units.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return warnings;
    }

    /** Every company. */
    public GroupFit all() {
        return new GroupFit(companies);
    }

    /** The companies with premium at or above the size break, if there are any. */
    public Optional<GroupFit> large() {
        return group(premium -> premium >= sizeBreak);
    }

    /** The companies with premium below the size break, if there are any. */
    public Optional<GroupFit> small() {
        return group(premium -> premium < sizeBreak);
    }

    private Optional<GroupFit> group(DoublePredicate premiumFits) {
        List<CompanyFit> members = companies.stream()
                .filter(company -> premiumFits.test(company.experience().premium()))
                .toList();
        return members.isEmpty() ? Optional.empty() : Optional.of(new GroupFit(members));
    }
}
