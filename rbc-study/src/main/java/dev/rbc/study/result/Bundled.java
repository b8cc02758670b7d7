package dev.rbc.study.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Text that ships in a jar. On the module path a resource opens only to its own module, so a library cannot do this. */
public final class Bundled {
    private Bundled() {}

    /** A resource of this module, in the package of {@code owner} unless its name starts with a slash. */
    public static String text(Class<?> owner, String name) {
        return read(owner.getResourceAsStream(name), name);
    }

    /** A resource of another jar, outside any package. */
    public static String foreignText(String path) {
        return read(Bundled.class.getClassLoader().getResourceAsStream(path), path);
    }

    private static String read(@Nullable InputStream resource, String name) {
        if (resource == null) {
            throw new IllegalStateException("The resource " + name + " is in no jar on the path");
        }
        try (resource) {
            return new String(resource.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
