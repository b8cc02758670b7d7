package dev.rbc.io.experience;

/**
 * A company-year that is in the table but in no history. Immutable and thread-safe.
 *
 * @param row its row in the file, from 1
 */
public record UnusedYear(String company, int year, int row, Reason reason) {
    /** Why a year was left out. */
    public enum Reason {
        BLANK_PREMIUM("blank premium"),
        ZERO_PREMIUM("zero premium"),
        NEGATIVE_PREMIUM("negative premium"),
        BLANK_CLAIMS("blank claims or loss ratio"),
        NEGATIVE_CLAIMS("negative claims or loss ratio"),
        ABOVE_LARGEST_LOSS_RATIO("above the largest loss ratio"),
        CUT_OFF_BY_GAP("cut off by a gap from the years used"),
        TOO_FEW_YEARS("fewer than three usable years in a row");

        private final String description;

        Reason(String description) {
            this.description = description;
        }

        /** The reason as a phrase for a report. */
        public String description() {
            return description;
        }
    }
}
