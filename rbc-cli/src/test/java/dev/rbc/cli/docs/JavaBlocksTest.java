package dev.rbc.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.rbc.cli.Rbc;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * Compiles and runs the Java blocks of the README and the manual, and the example project. A block that starts with a
 * type is a whole file, whose tests or main method are run. Any other is the body of a method.
 */
class JavaBlocksTest {
    /** Needs Spark on the class path, so rbc-spark tests it. */
    private static final String SPARK_PAGE = "spark.md";

    private static final String IMPORT = "(?m)^(import [^;]+;)";
    private static final String FIRST_TYPE =
            "\\A(?:\\s|//.*|/\\*(?s:.*?)\\*/|(?:package|import) [^;]+;|@\\w+|public|final)*+(?:class|interface|enum) (\\w+)";

    @TempDir
    Path classes;

    @TestFactory
    Stream<DynamicTest> everyBlockRuns() throws IOException {
        var imports = new Imports();
        List<Source> programs = new ArrayList<>();
        for (Page page : Page.all()) {
            if (!page.path().endsWith(SPARK_PAGE)) {
                page.blocks("java").forEach(block -> programs.add(source(block, "block" + programs.size(), imports)));
            }
        }
        assertThat(programs).isNotEmpty();
        programs.addAll(sources(Rbc.example("embedding/src/main/java/com"), ".java"));
        List<Source> all = new ArrayList<>(programs);
        for (String module : Imports.MODULES) {
            all.addAll(sources(Rbc.ROOT.resolve(module).resolve("src"), "Arbitraries.java"));
        }
        compile(all);
        return programs.stream().map(program -> dynamicTest(program.place, () -> run(program)));
    }

    /** What is added goes on the block's first line, so that errors and stack traces give the page's line numbers. */
    private static Source source(Page.Block block, String packageName, Imports imports) {
        String padding = "\n".repeat(block.line() - 1);
        String root = Rbc.ROOT.toString().replace('\\', '/');
        String text =
                block.text().replaceFirst("(?m)^package .*;", "").replace("\"examples/", "\"" + root + "/examples/");
        String ownImports = Page.matches(IMPORT, text).collect(Collectors.joining());
        Optional<String> type = Page.matches(FIRST_TYPE, text).findFirst();
        String code = type.isPresent()
                ? (ownImports.isEmpty() ? imports.of(block) : "") + text
                : ownImports + imports.of(block)
                        + "class Snippet { public static void main(String[] $) throws Exception {"
                        + text.replaceAll(IMPORT, "") + "}}";
        return new Source(
                block.toString(), packageName, type.orElse("Snippet"), padding + "package " + packageName + ";" + code);
    }

    private static List<Source> sources(Path folder, String ending) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (Path file : Page.files(folder, ending)) {
            String code = Files.readString(file);
            sources.add(new Source(
                    Rbc.ROOT.relativize(file).toString(),
                    Page.matches("package (.*);", code).findFirst().orElseThrow(),
                    file.getFileName().toString().replace(".java", ""),
                    code));
        }
        return sources;
    }

    private void compile(List<Source> sources) {
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        List<String> options = List.of("-d", classes.toString(), "-proc:none", "-parameters");
        boolean compiled = ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, diagnostics, options, null, sources)
                .call();
        assertThat(compiled).withFailMessage("%s", diagnostics.getDiagnostics()).isTrue();
    }

    private void run(Source program) throws IOException, ReflectiveOperationException {
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        try (var loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Class<?> type = loader.loadClass(program.className);
            if (program.code.matches("(?s).*@(Test|Property|Example)\\b.*")) {
                runTests(type);
            } else if (program.code.contains("void main(")) {
                var main = type.getMethod("main", String[].class);
                main.setAccessible(true);
                main.invoke(null, (Object) new String[0]);
            }
        } catch (InvocationTargetException e) {
            throw new AssertionError(program.place + " threw " + e.getCause(), e.getCause());
        } finally {
            System.setOut(out);
        }
    }

    private static void runTests(Class<?> type) {
        var listener = new SummaryGeneratingListener();
        var request = LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(type))
                .configurationParameter("jqwik.database", "")
                .build();
        LauncherFactory.create().execute(request, listener);
        assertThat(listener.getSummary().getFailures())
                .extracting(failure -> failure.getException())
                .isEmpty();
        assertThat(listener.getSummary().getTestsSucceededCount()).isPositive();
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String place;
        private final String className;
        private final String code;

        Source(String place, String packageName, String type, String code) {
            super(URI.create("string:///" + packageName + "/" + type + ".java"), Kind.SOURCE);
            this.place = place;
            this.className = packageName + "." + type;
            this.code = code;
        }

        @Override
        public String getName() {
            return place.replaceFirst(":\\d+$", "");
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return code;
        }
    }
}
