package dev.rbc.horbc.coverage;

/** Whether stop-loss cover includes inpatient hospital stays (I.B.1). */
public enum HospitalBenefits {
    /** Inpatient stays are covered. */
    INCLUDED,
    /** Inpatient stays are not covered. */
    EXCLUDED
}
