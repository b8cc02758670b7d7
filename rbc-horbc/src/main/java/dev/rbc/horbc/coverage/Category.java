package dev.rbc.horbc.coverage;

/**
 * The kinds of business that have factors of their own. Flat amounts, size bands and the growth charge apply to a
 * category as a whole, however many blocks it is entered as.
 */
public enum Category {
    MEDICAL("Medical", "I.A.1"),
    MEDICAL_STOP_LOSS("Medical stop loss", "I.B.1"),
    OTHER_STOP_LOSS("Other stop loss", "I.B.2"),
    AGGREGATE_STOP_LOSS("Aggregate stop loss", "I.B.3"),
    SERVICE_CONTRACT("Service contracts", "I.B.4"),
    DENTAL("Dental", "I.D.1"),
    MEDICARE_SUPPLEMENT("Medicare supplement", "I.D.2"),
    DISABILITY_INCOME("Disability income", "I.D.3"),
    LONG_TERM_CARE("Long-term care", "I.D.3"),
    ACCIDENTAL_DEATH("Accidental death", "I.D.4"),
    ACCIDENT_ONLY("Accident only", "I.D.5"),
    CREDIT_DISABILITY("Credit disability", "I.D.6"),
    SPECIFIED_DISEASE("Specified disease", "I.D.7"),
    HOSPITAL_INDEMNITY("Hospital indemnity", "I.D.8"),
    OTHER_INFLATIONARY("Other inflationary", "I.D.9"),
    OTHER_NON_INFLATIONARY("Other non-inflationary", "I.D.9");

    private final String label;
    private final String section;

    Category(String label, String section) {
        this.label = label;
        this.section = section;
    }

    /** The name printed on a worksheet. */
    public String label() {
        return label;
    }

    /** The clause of section VIII that charges it, such as {@code I.D.3}. */
    public String section() {
        return section;
    }
}
