package dev.rbc.study.kinds;

import dev.rbc.study.reproduce.Check;
import java.util.List;

/** What one model adds to the command. List each registry in {@link Kinds}. It is made on every start: keep it cheap. */
public interface KindRegistry {
    /** Its kinds of study. */
    List<StudyKind> kinds();

    /** Its published figures for {@code rbc reproduce}. */
    List<Check> checks();
}
