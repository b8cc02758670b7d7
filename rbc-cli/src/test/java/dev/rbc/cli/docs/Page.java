package dev.rbc.cli.docs;

import dev.rbc.cli.Rbc;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README or a page of the manual. */
record Page(Path path, String text) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^ *```(\\w*)[^\\n]*\\n(.*?)^ *```$");

    /** A fenced block, and the line of its page on which its text starts. */
    record Block(Page page, int line, String text) {
        @Override
        public String toString() {
            return page + ":" + line;
        }
    }

    static List<Page> all() throws IOException {
        return Stream.concat(Stream.of(Rbc.ROOT.resolve("README.md")), files(Rbc.ROOT.resolve("docs"), ".md").stream())
                .filter(Files::exists)
                .map(Page::read)
                .toList();
    }

    /** The files under a folder whose names end so, in order. */
    static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    static Page read(Path path) {
        try {
            return new Page(path, Files.readString(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first group of every match. */
    static Stream<String> matches(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1));
    }

    Stream<Block> blocks(String language) {
        return FENCE.matcher(text)
                .results()
                .filter(match -> match.group(1).equals(language))
                .map(match -> new Block(
                        this,
                        (int) text.substring(0, match.start(2)).lines().count() + 1,
                        match.group(2).stripTrailing().stripIndent() + "\n"));
    }

    /** The targets of links and images that are not on the web. */
    Stream<String> relativeLinks() {
        return matches("]\\(([^)\\s]+)[^)]*\\)", prose().replaceAll("`[^`\\n]*`", ""))
                .filter(target -> !target.matches("[a-z]+:.*"));
    }

    /** The anchors that GitHub gives the headings. */
    List<String> anchors() {
        return matches("(?m)^#+ (.*)$", prose())
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private String prose() {
        return FENCE.matcher(text).replaceAll("");
    }

    @Override
    public String toString() {
        return Rbc.ROOT.relativize(path).toString();
    }
}
