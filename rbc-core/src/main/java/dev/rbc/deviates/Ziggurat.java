package dev.rbc.deviates;

/**
 * Marsaglia and Tsang's ziggurat, as a pure function of 64 bits. The low 10 choose one of 1,024 layers of equal area
 * and the high 52 a point in it. The 0.4% of points that need more randomness seed a private generator with the same
 * bits, so every normal takes exactly one draw from its stream.
 */
final class Ziggurat {
    private static final int LAYERS = 1024;

    // The pair at which 1,024 layers exactly cover exp(−x²/2); the area includes the tail under the base layer.
    private static final double TAIL_START = 4.038849846109505;
    private static final double LAYER_AREA = 0.0012263246463530852;

    private static final double[] WIDTH = new double[LAYERS];
    private static final double[] INNER_EDGE = new double[LAYERS];
    private static final double[] HEIGHT = new double[LAYERS + 1];

    static {
        double edge = TAIL_START;
        WIDTH[0] = LAYER_AREA / density(edge);
        for (int layer = 1; layer < LAYERS; layer++) {
            INNER_EDGE[layer - 1] = edge;
            WIDTH[layer] = edge;
            HEIGHT[layer] = density(edge);
            edge = Math.sqrt(-2 * StrictMath.log(Math.min(1, HEIGHT[layer] + LAYER_AREA / edge)));
        }
        HEIGHT[LAYERS] = 1;
    }

    private Ziggurat() {}

    static double normal(long bits) {
        int layer = layer(bits);
        double point = point(bits, layer);
        return Math.abs(point) < INNER_EDGE[layer] ? point : atEdge(bits);
    }

    /** {@link #normal} over an array. The rare case waits for a second loop, as a call would slow the first. */
    static void normals(long[] bits, int count, double[] into, int[] rejected) {
        int rejections = 0;
        for (int i = 0; i < count; i++) {
            long draw = bits[i];
            int layer = layer(draw);
            double point = point(draw, layer);
            into[i] = point;
            if (Math.abs(point) >= INNER_EDGE[layer]) {
                rejected[rejections++] = i;
            }
        }
        for (int k = 0; k < rejections; k++) {
            into[rejected[k]] = atEdge(bits[rejected[k]]);
        }
    }

    private static int layer(long bits) {
        return (int) bits & (LAYERS - 1);
    }

    private static double point(long bits, int layer) {
        return (SplitMix.withMantissa(2, bits) - 3) * WIDTH[layer];
    }

    private static double atEdge(long bits) {
        int layer = layer(bits);
        double point = point(bits, layer);
        if (layer == 0) {
            return Math.copySign(tail(bits), point);
        }
        double height = HEIGHT[layer] + SplitMix.uniform(SplitMix.draw(bits, 0)) * (HEIGHT[layer + 1] - HEIGHT[layer]);
        return height < density(point) ? point : normal(SplitMix.draw(bits, 1));
    }

    private static double tail(long seed) {
        for (int position = 0; ; position += 2) {
            double excess = exponential(seed, position) / TAIL_START;
            if (excess * excess < 2 * exponential(seed, position + 1)) {
                return TAIL_START + excess;
            }
        }
    }

    private static double exponential(long seed, int position) {
        return -StrictMath.log(SplitMix.uniform(SplitMix.draw(seed, position)));
    }

    private static double density(double x) {
        return StrictMath.exp(-0.5 * x * x);
    }
}
