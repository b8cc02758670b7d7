package dev.rbc.io.experience;

import dev.rbc.diltc.calibration.CompanyExperience;
import java.util.List;

/** What an {@link ExperienceFile} could use of a table, and what it could not. Immutable and thread-safe. */
public final class Experience {
    private final List<CompanyExperience> companies;
    private final List<UnusedYear> unused;

    Experience(List<CompanyExperience> companies, List<UnusedYear> unused) {
        this.companies = List.copyOf(companies);
        this.unused = List.copyOf(unused);
    }

    /** The histories, ready to calibrate, in the order that the table first names their companies. */
    public List<CompanyExperience> companies() {
        return companies;
    }

    /** Every company-year that passed the filters but is in no history, by company and then year. */
    public List<UnusedYear> unused() {
        return unused;
    }

    @Override
    public String toString() {
        return "Experience[" + companies.size() + " companies, " + unused.size() + " company-years unused]";
    }
}
