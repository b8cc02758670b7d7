package dev.rbc.diltc.calibration;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.diltc.model.Management;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One company's loss ratios in consecutive years. Immutable and thread-safe. */
public final class CompanyExperience extends Value {
    /** Three years give two deviates, the fewest that have a standard deviation. */
    public static final int FEWEST_YEARS = 3;

    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        String company = "";
        double premium;
        List<Double> lossRatios = List.of();

        @Nullable
        Management management;
    }

    private final Fields fields;

    private CompanyExperience(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /**
     * A company's history.
     *
     * @param premium its latest annual premium, which sets its weight, its size class and its trend
     * @param lossRatios fractions, oldest first, with no year missing
     * @throws dev.rbc.faults.InvalidInputException unless the premium is above 0 and there are three ratios, none negative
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
        var fields = new Fields();
        fields.company = company;
        fields.premium = premium;
        fields.lossRatios = history;
        return new CompanyExperience(fields);
    }

    /** The same history, for a company that reprices by its own rule and not the calibration's. */
    public CompanyExperience withManagement(Management management) {
        check().present("management", management).orThrow();
        Fields changed = ValueFields.copy(fields);
        changed.management = management;
        return new CompanyExperience(changed);
    }

    /** The company's name or code. */
    public String company() {
        return fields.company;
    }

    /** Its latest annual premium. */
    public double premium() {
        return fields.premium;
    }

    /** Its loss ratios, oldest first. */
    public List<Double> lossRatios() {
        return fields.lossRatios;
    }

    /** Its own repricing rule, if it has one. */
    public Optional<Management> management() {
        return Optional.ofNullable(fields.management);
    }

    /**
     * Loss ratios, or a repricing rule, outside the usual range.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return Warnings.collect()
                .when(
                        meanLossRatio() < 0.02 || meanLossRatio() > 5,
                        () -> "its loss ratios average " + Warnings.percent(meanLossRatio())
                                + ", outside the usual 2% to 500%. Check their unit.")
                .addAll(management().map(Management::warnings).orElse(List.of()))
                .list();
    }

    double meanLossRatio() {
        return lossRatios().stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }
}
