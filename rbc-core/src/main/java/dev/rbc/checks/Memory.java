package dev.rbc.checks;

import dev.rbc.faults.InvalidInputException;

/** Refuses work that cannot fit in the heap, beside all that the heap already holds, before any of it is done. */
public final class Memory {
    // Some collectors give long-lived arrays only two thirds of the heap, and the measures need room too.
    private static final double USABLE_SHARE = 0.6;

    /** Of what is still free, so that an empty heap gives the usable share and a filling one less. */
    private static final double SHARE_OF_FREE = 0.85;

    private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    /**
     * Refuses {@code count} items of {@code bytesEach} unless they fit.
     *
     * @param name the argument that sets the count
     * @throws InvalidInputException naming the largest count that fits
     */
    public static void require(String name, long count, long bytesEach) {
        long each = Math.max(1, bytesEach);
        long limit = Math.min(LONGEST_ARRAY, room((double) count * each) / each);
        if (count > limit) {
            String advice = count > LONGEST_ARRAY ? "" : "; ask for fewer or give Java a larger heap (-Xmx)";
            throw new InvalidInputException(
                    name,
                    "must be at most " + limit + " to fit in " + heap() + " at " + bytesEach + " bytes each, but was "
                            + count + advice);
        }
    }

    /**
     * Refuses several things that must be held at once unless they fit.
     *
     * @param things the subject of the message, in the plural, such as "The 9 scenario files"
     * @param bytes their size together
     * @param remedy how to need less, such as "use fewer scenarios"
     * @throws InvalidInputException naming a heap that is large enough
     * @since 0.2
     */
    public static void requireTogether(String things, long bytes, String remedy) {
        if (bytes > room((double) bytes)) {
            // A collector may keep an eighth of -Xmx to itself.
            long enough = 64 * Math.round((bytes + used()) / USABLE_SHARE * 8 / 7 / MEGABYTE / 64 + 0.5);
            throw new InvalidInputException(
                    things,
                    "need " + (bytes / MEGABYTE + 1) + " MB, which does not fit in " + heap() + "; give Java -Xmx"
                            + enough + "m or more, or " + remedy);
        }
    }

    /** The bytes that can still be taken. Garbage counts as used, so it is collected before anything is refused. */
    private static long room(double wanted) {
        if (wanted > room() && room() < usable()) {
            System.gc();
        }
        return room();
    }

    private static long room() {
        return Math.min(usable(), (long) (SHARE_OF_FREE * (Runtime.getRuntime().maxMemory() - used())));
    }

    private static long usable() {
        return (long) (USABLE_SHARE * Runtime.getRuntime().maxMemory());
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static String heap() {
        String held = room() < usable() ? " that already holds " + used() / MEGABYTE + " MB" : "";
        return "a heap of " + Runtime.getRuntime().maxMemory() / MEGABYTE + " MB" + held;
    }
}
