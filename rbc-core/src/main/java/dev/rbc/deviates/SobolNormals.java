package dev.rbc.deviates;

import static dev.rbc.checks.Checks.check;

import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Scrambled Sobol normals. Coordinates are 64-bit fractions, stepped through in Gray code order. */
final class SobolNormals implements NormalSampler {
    private static final long serialVersionUID = 1;
    private static final int INDEX_BITS = 31;

    private final int replicates;
    // Indexed by dimension, then by index bit × replicates + replicate.
    private final long[][] directions;
    private final long[][] shifts;

    SobolNormals(RandomSource source, int dimensions, int replicates) {
        check().between("dimensions", dimensions, 1, MOST_SOBOL_DIMENSIONS)
                .between("replicates", replicates, 1, 1024)
                .orThrow();
        this.replicates = replicates;
        directions = new long[dimensions][INDEX_BITS * replicates];
        shifts = new long[dimensions][replicates];
        long[][] plain = directionNumbers(dimensions);
        for (int replicate = 0; replicate < replicates; replicate++) {
            RandomStream stream = source.stream(replicate);
            for (int dimension = 0; dimension < dimensions; dimension++) {
                shifts[dimension][replicate] = stream.nextLong();
                long[] scramble = lowerTriangularColumns(stream);
                for (int bit = 0; bit < INDEX_BITS; bit++) {
                    directions[dimension][bit * replicates + replicate] = multiply(scramble, plain[dimension][bit]);
                }
            }
        }
    }

    // The point whose Gray code has a single bit set is that bit's direction number.
    private static long[][] directionNumbers(int dimensions) {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimensions);
        long[][] numbers = new long[dimensions][INDEX_BITS];
        for (int bit = 0; bit < INDEX_BITS; bit++) {
            double[] point = sequence.skipTo((int) ((2L << bit) - 1));
            for (int dimension = 0; dimension < dimensions; dimension++) {
                numbers[dimension][bit] = (long) (point[dimension] * 0x1p52) << 12;
            }
        }
        return numbers;
    }

    private static long[] lowerTriangularColumns(RandomStream stream) {
        long[] columns = new long[INDEX_BITS];
        for (int digit = 0; digit < INDEX_BITS; digit++) {
            columns[digit] = (stream.nextLong() | Long.MIN_VALUE) >>> digit;
        }
        return columns;
    }

    private static long multiply(long[] columns, long fraction) {
        long product = 0;
        for (int digit = 0; digit < columns.length; digit++) {
            product ^= columns[digit] & ((fraction << digit) >> 63);
        }
        return product;
    }

    @Override
    public int dimensions() {
        return directions.length;
    }

    @Override
    public Filler newFiller(int capacity) {
        int[] changedDirection = new int[capacity];
        long[] coordinates = new long[capacity];
        return (first, count, normals) -> {
            long limit = (long) replicates << INDEX_BITS;
            if (first < 0 || first + count > limit) {
                check().between("scenario", (double) first, 0, (double) (limit - count))
                        .orThrow();
            }
            int seeded = Math.min(count, replicates);
            for (int i = seeded; i < count; i++) {
                long point = (first + i) / replicates;
                changedDirection[i] = Long.numberOfTrailingZeros(point) * replicates + (int) ((first + i) % replicates);
            }
            for (int dimension = 0; dimension < directions.length; dimension++) {
                for (int i = 0; i < seeded; i++) {
                    coordinates[i] = coordinate(dimension, first + i);
                }
                step(directions[dimension], changedDirection, coordinates, count);
                toNormals(coordinates, count, normals[dimension]);
            }
        };
    }

    private long coordinate(int dimension, long scenario) {
        int replicate = (int) (scenario % replicates);
        long point = scenario / replicates;
        long coordinate = shifts[dimension][replicate];
        for (long gray = point ^ (point >>> 1); gray != 0; gray &= gray - 1) {
            coordinate ^= directions[dimension][Long.numberOfTrailingZeros(gray) * replicates + replicate];
        }
        return coordinate;
    }

    private void step(long[] numbers, int[] changedDirection, long[] coordinates, int count) {
        for (int i = replicates; i < count; i++) {
            coordinates[i] = coordinates[i - replicates] ^ numbers[changedDirection[i]];
        }
    }

    private static void toNormals(long[] coordinates, int count, double[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = InverseNormal.quantile(coordinates[i]);
        }
    }
}
