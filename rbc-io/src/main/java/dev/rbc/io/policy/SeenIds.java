package dev.rbc.io.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The ids of the rows so far, to find one that is repeated. A map's entries took a sixth of the time to read a large
 * file. Ids that only rise, as an extract's usually do, cannot repeat, and so are indexed only once one does not. Not
 * thread-safe.
 */
final class SeenIds {
    private static final long SCRAMBLE = 0x9e3779b97f4a7c15L;

    private final List<String> ids = new ArrayList<>();
    private int[] rows = new int[64];

    /** Open addressing, at most half full: an id's hash in the high half, and its index from 1 in the low. */
    private long[] slots = {};

    /** Adds the id if it is new, and returns 0; or else returns the row that first had it. */
    int add(String id, int row) {
        int size = ids.size();
        if (slots.length > 0 || (size > 0 && !follows(id, ids.get(size - 1)))) {
            if (slots.length <= 2L * size) {
                grow();
            }
            int earlier = index(id, size);
            if (earlier >= 0) {
                return rows[earlier];
            }
        }
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
        }
        rows[size] = row;
        ids.add(id);
        return 0;
    }

    /** Shorter first, so that 10 follows 9. */
    private static boolean follows(String id, String last) {
        return id.length() == last.length() ? id.compareTo(last) > 0 : id.length() > last.length();
    }

    /** Returns the index of an equal id, or else -1, having given this one a slot. */
    private int index(String id, int index) {
        long hash = 0;
        for (int i = 0; i < id.length(); i++) {
            hash = (Long.rotateLeft(hash, 23) + id.charAt(i)) * SCRAMBLE;
        }
        long entry = (hash & ~0xffffffffL) | (index + 1);
        int at = home(entry);
        for (; slots[at] != 0; at = next(at)) {
            if ((slots[at] ^ entry) >>> 32 == 0 && ids.get((int) slots[at] - 1).equals(id)) {
                return (int) slots[at] - 1;
            }
        }
        slots[at] = entry;
        return -1;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[4 * Integer.highestOneBit(ids.size())];
        for (int index = 0; old.length == 0 && index < ids.size(); index++) {
            index(ids.get(index), index);
        }
        for (long entry : old) {
            if (entry != 0) {
                int at = home(entry);
                while (slots[at] != 0) {
                    at = next(at);
                }
                slots[at] = entry;
            }
        }
    }

    /** By the hash's highest bits, so that growing keeps the entries in order. */
    private int home(long entry) {
        return (int) (entry >>> (Long.numberOfLeadingZeros(slots.length) + 1));
    }

    private int next(int at) {
        return (at + 1) & (slots.length - 1);
    }
}
