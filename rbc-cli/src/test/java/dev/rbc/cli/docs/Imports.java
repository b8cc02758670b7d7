package dev.rbc.cli.docs;

import dev.rbc.cli.Rbc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Supplies the imports that a snippet leaves out, from the JDK and from exported packages alone. */
final class Imports {
    static final List<String> MODULES = List.of("rbc-core", "rbc-di-ltc", "rbc-horbc", "rbc-c3", "rbc-io", "rbc-study");

    private static final String JDK = Stream.of(
                    "io",
                    "nio.file",
                    "time",
                    "util",
                    "util.concurrent",
                    "util.concurrent.atomic",
                    "util.function",
                    "util.stream")
            .map(name -> "import java." + name + ".*;")
            .collect(Collectors.joining());

    private final Map<String, List<String>> packagesByType = new HashMap<>();

    Imports() throws IOException {
        for (String module : MODULES) {
            Path sources = Rbc.ROOT.resolve(module).resolve("src/main/java");
            String descriptor = Files.readString(sources.resolve("module-info.java"));
            for (String exported :
                    Page.matches("exports ([\\w.]+);", descriptor).toList()) {
                try (Stream<Path> files = Files.list(sources.resolve(exported.replace('.', '/')))) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        Page.matches("(?m)^public [a-z -]+ ([A-Z]\\w*)", Files.readString(file))
                                .forEach(type -> packagesByType
                                        .computeIfAbsent(type, key -> new ArrayList<>())
                                        .add(exported));
                    }
                }
            }
        }
    }

    /** One line of imports. A name that two packages share is taken from the one nearer the page's other types. */
    String of(Page.Block block) {
        String page = block.page().blocks("java").map(Page.Block::text).collect(Collectors.joining());
        Comparator<String> nearness = nearnessTo(block.text()).thenComparing(nearnessTo(page));
        return types(block.text())
                .filter(type -> !block.text().matches("(?s).*import [\\w.]+\\." + type + ";.*"))
                .map(type -> "import "
                        + packagesByType.get(type).stream().max(nearness).orElseThrow() + "." + type + ";")
                .collect(Collectors.joining("", JDK, ""));
    }

    private Stream<String> types(String code) {
        return Page.matches("\\b([A-Z]\\w*)", code).distinct().filter(packagesByType::containsKey);
    }

    private Comparator<String> nearnessTo(String code) {
        List<String> certain = types(code)
                .map(packagesByType::get)
                .filter(packages -> packages.size() == 1)
                .map(packages -> packages.get(0))
                .toList();
        return Comparator.comparingLong(candidate -> certain.stream()
                .mapToLong(other -> other.equals(candidate) ? 2 : subject(other).equals(subject(candidate)) ? 1 : 0)
                .sum());
    }

    /** The part of a package's name after dev.rbc. */
    private static String subject(String name) {
        return name.split("\\.", -1)[2];
    }
}
