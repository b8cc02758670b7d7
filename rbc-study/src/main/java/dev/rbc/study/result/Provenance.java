package dev.rbc.study.result;

import dev.rbc.io.table.TableReading;
import java.util.List;
import java.util.OptionalLong;

/**
 * Where a result came from: enough to run it again, and nothing that depends on the clock or the machine.
 *
 * @param version of rbc
 * @param kind of study
 * @param assumptions the study with every default filled in
 * @param inputs the study file, then each file that it names
 * @param tables which rows and columns of those files were read as what
 */
public record Provenance(
        String version, String kind, Setting.Group assumptions, List<Input> inputs, List<TableReading> tables) {
    /** Rises only if a field of the output changes its meaning. */
    public static final int FORMAT_VERSION = 1;

    /** The version of this rbc. */
    public static String currentVersion() {
        return Bundled.text(Provenance.class, "/dev/rbc/study/version.txt").strip();
    }

    /** The seed, if the study has one. */
    public OptionalLong seed() {
        return assumptions.settings().get("seed") instanceof Setting.Whole seed
                ? OptionalLong.of(seed.value())
                : OptionalLong.empty();
    }

    /** A file that was read, named as the study names it. */
    public record Input(String file, long bytes, String sha256) {}
}
