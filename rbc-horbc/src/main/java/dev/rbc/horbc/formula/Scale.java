package dev.rbc.horbc.formula;

/** One factor up to a threshold of size and another beyond it, for business of a given size. */
record Scale(double size, double threshold, double first, double excess) {
    private double firstShare() {
        return size <= threshold ? 1 : threshold / size;
    }

    double averageFactor() {
        return firstShare() * first + (1 - firstShare()) * excess;
    }

    /** Charges a base that is spread evenly over the size. */
    void charge(Lines lines, String section, String what, double base, String unit) {
        String band = Lines.dollars(threshold) + " " + unit;
        String note = Lines.dollars(size) + " " + unit + " in all";
        lines.add(section, what + ", first " + band, base * firstShare(), first, note);
        if (size > threshold) {
            lines.add(section, what + " beyond " + band, base * (1 - firstShare()), excess);
        }
    }
}
