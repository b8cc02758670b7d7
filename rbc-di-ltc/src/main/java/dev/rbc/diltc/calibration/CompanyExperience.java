package dev.rbc.diltc.calibration;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.diltc.model.Management;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One company's loss ratios in consecutive years. Immutable and thread-safe. */
public final class CompanyExperience {
    /** Three years give two deviates, the fewest that have a standard deviation. */
    public static final int FEWEST_YEARS = 3;

    private final String company;
    private final double premium;
    private final List<Double> lossRatios;
    private final @Nullable Management management;

    private CompanyExperience(
            String company, double premium, List<Double> lossRatios, @Nullable Management management) {
        this.company = company;
        this.premium = premium;
        this.lossRatios = lossRatios;
        this.management = management;
    }

    /**
     * A company's history.
     *
     * @param premium its latest annual premium, which sets its weight, its size class and its trend
     * @param lossRatios fractions, oldest first, with no year missing
     */
    public static CompanyExperience of(String company, double premium, List<Double> lossRatios) {
        List<Double> history = List.copyOf(lossRatios);
        Checks checks = check().that(!company.isBlank(), "company", "a name", "blank")
                .positive("premium", premium)
                .that(history.size() >= FEWEST_YEARS, "lossRatios", "for at least 3 years", history.size());
        for (int year = 0; year < history.size(); year++) {
            checks.notNegative("lossRatios[" + year + "]", history.get(year));
        }
        checks.orThrow();
        return new CompanyExperience(company, premium, history, null);
    }

    /** The same history, for a company that reprices by its own rule and not the calibration's. */
    public CompanyExperience withManagement(Management management) {
        check().present("management", management).orThrow();
        return new CompanyExperience(company, premium, lossRatios, management);
    }

    /** The company's name or code. */
    public String company() {
        return company;
    }

    /** Its latest annual premium. */
    public double premium() {
        return premium;
    }

    /** Its loss ratios, oldest first. */
    public List<Double> lossRatios() {
        return lossRatios;
    }

    /** Its own repricing rule, if it has one. */
    public Optional<Management> management() {
        return Optional.ofNullable(management);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CompanyExperience that
                && company.equals(that.company)
                && premium == that.premium
                && lossRatios.equals(that.lossRatios)
                && Objects.equals(management, that.management);
    }

    @Override
    public int hashCode() {
        return Objects.hash(company, premium, lossRatios, management);
    }

    @Override
    public String toString() {
        return "CompanyExperience[company=" + company + ", premium=" + premium + ", lossRatios=" + lossRatios + "]";
    }
}
