package dev.rbc.study.kinds;

import dev.rbc.study.keys.Section;

/** One value of a study's {@code kind} key. A kind first reads, which finds every fault at once, and then runs. */
public interface StudyKind {
    /** The name in a study and in {@code rbc init}, such as {@code di-ltc}. */
    String name();

    /** A phrase for {@code --help}, under 70 characters and with no full stop. */
    String summary();

    /** The commented study that {@code rbc init} gives. It must run as it is, in a second or two. */
    Starter starter();

    /**
     * Reads every key and builds the assumptions, with no heavy work. The job is used only if the study has no fault.
     *
     * @param study the top level, of which {@code kind} and {@code title} are already read
     */
    Job read(Section study);
}
