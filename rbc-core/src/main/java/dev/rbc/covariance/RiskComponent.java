package dev.rbc.covariance;

/** A risk for which capital is held. {@link CovarianceFormula#components()} says which a formula takes. */
public enum RiskComponent {
    /** Asset risk, in the original life formula. */
    C1("C-1", "Asset risk"),
    /** Insurance risk, in both life formulas. */
    C2("C-2", "Insurance risk"),
    /** Interest rate risk, in the original life formula. */
    C3("C-3", "Interest rate risk"),
    /** Business risk, in the original life formula. */
    C4("C-4", "Business risk"),
    /** Affiliates and off-balance-sheet items. */
    C0("C-0", "Affiliates"),
    /** Asset risk other than common stock. */
    C1O("C-1o", "Other asset risk"),
    /** Common stock risk. The C-3 Phase II amount of the 2002 recommendation is added here. */
    C1CS("C-1cs", "Common stock risk"),
    /** Interest rate risk. */
    C3A("C-3a", "Interest rate risk"),
    /** Health credit risk. */
    C3B("C-3b", "Health credit risk"),
    /** Market risk. */
    C3C("C-3c", "Market risk"),
    /** General business risk. */
    C4A("C-4a", "Business risk"),
    /** Health administrative expense risk. */
    C4B("C-4b", "Health administrative expense risk"),
    /** Affiliates, in the health formula. */
    H0("H0", "Affiliates"),
    /** Asset risk, in the health formula. */
    H1("H1", "Asset risk"),
    /** Underwriting risk, in the health formula. */
    H2("H2", "Underwriting risk"),
    /** Credit risk, in the health formula. */
    H3("H3", "Credit risk"),
    /** Business risk, in the health formula. */
    H4("H4", "Business risk");

    private final String symbol;
    private final String description;

    RiskComponent(String symbol, String description) {
        this.symbol = symbol;
        this.description = description;
    }

    /** The usual symbol, such as {@code C-1cs}. */
    public String symbol() {
        return symbol;
    }

    /** The risk in a few words. */
    public String description() {
        return description;
    }
}
