package dev.rbc.c3.equity;

/**
 * The random numbers of the Academy's generator. Two linear congruential sequences give a fraction's high and low
 * digits, and a third shuffles the fractions through a table. Not thread-safe.
 */
final class AcademyRandom {
    private static final int HIGH_MODULUS = 259_200;
    private static final int LOW_MODULUS = 134_456;
    private static final int SHUFFLE_MODULUS = 243_000;

    // The generator rounds the moduli's reciprocals so, and its scenarios depend on it.
    private static final double HIGH_UNIT = 0.0000038580247;
    private static final double LOW_UNIT = 0.0000074373773;

    private final double[] table = new double[97];
    private int high;
    private int low;
    private int shuffle;

    AcademyRandom(int seed) {
        high = 54_773 - seed;
        low = stepHigh() % LOW_MODULUS;
        shuffle = stepHigh() % SHUFFLE_MODULUS;
        for (int slot = 0; slot < table.length; slot++) {
            table[slot] = nextFraction();
        }
    }

    /** A stream for each of some scenarios, seeded with the scenario's number plus an offset. */
    static AcademyRandom[] streams(int[] scenarioNumbers, int offset) {
        AcademyRandom[] streams = new AcademyRandom[scenarioNumbers.length];
        for (int i = 0; i < streams.length; i++) {
            streams[i] = new AcademyRandom(scenarioNumbers[i] + offset);
        }
        return streams;
    }

    /** Takes a month's {@code draws} from each stream, and keeps as many as there are rows, as standard normals. */
    static void normals(AcademyRandom[] streams, int draws, double[][] rows) {
        for (int i = 0; i < streams.length; i++) {
            for (int draw = 0; draw < draws; draw++) {
                double uniform = streams[i].nextUniform();
                if (draw < rows.length) {
                    rows[draw][i] = AcklamQuantile.of(uniform);
                }
            }
        }
    }

    double nextUniform() {
        shuffle = (4561 * shuffle + 51_349) % SHUFFLE_MODULUS;
        int slot = table.length * shuffle / SHUFFLE_MODULUS;
        double drawn = table[slot];
        table[slot] = nextFraction();
        return drawn;
    }

    private double nextFraction() {
        low = (8121 * low + 28_411) % LOW_MODULUS;
        double fraction = (stepHigh() + low * LOW_UNIT) * HIGH_UNIT;
        // The rounded units can carry a fraction just past 1.
        return fraction < 1 ? fraction : 2 - fraction;
    }

    private int stepHigh() {
        high = (7141 * high + 54_773) % HIGH_MODULUS;
        return high;
    }
}
