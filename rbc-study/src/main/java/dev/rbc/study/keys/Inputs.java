package dev.rbc.study.keys;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.result.Provenance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The files that a study reads: itself first, then those it names. */
final class Inputs {
    private final Path study;
    private final List<Provenance.Input> texts = new ArrayList<>();
    private final Map<String, Path> byName = new LinkedHashMap<>();

    private Supplier<Map<String, String>> starterFiles = Map::of;

    Inputs(Path study) {
        this.study = study;
        byName.put(String.valueOf(study.getFileName()), study);
    }

    /** For a study that is in no file. */
    Inputs(String name, String text, Path folder) {
        this.study = folder.resolve(name);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        texts.add(new Provenance.Input(
                name, bytes.length, Hashing.sha256().hashBytes(bytes).toString()));
    }

    void offer(Supplier<Map<String, String>> starterFiles) {
        this.starterFiles = starterFiles;
    }

    Checked<Path> add(String written, Consumer<String> fault) {
        if (written.startsWith(StudyFile.STARTER_PREFIX)) {
            return addFromStarter(written, fault);
        }
        Path path;
        try {
            path = study.resolveSibling(written);
            if (!Files.exists(path)) {
                // A study written on Windows.
                path = study.resolveSibling(written.replace('\\', '/'));
            }
        } catch (InvalidPathException e) {
            fault.accept("is not a usable path: " + e.getReason());
            return Checked.failed();
        }
        if (!Files.exists(path)) {
            fault.accept("names " + written + ", but there is no file "
                    + path.toAbsolutePath().normalize());
        } else if (!Files.isRegularFile(path)) {
            fault.accept("names " + written + ", which is " + (Files.isDirectory(path) ? "a folder" : "not a file"));
        } else if (!Files.isReadable(path)) {
            fault.accept("names " + written + ", which you have no permission to read");
        } else {
            byName.put(written, path);
            return Checked.of(path);
        }
        return Checked.failed();
    }

    /** The readers take files, so the sample is unpacked for the length of the run. */
    private Checked<Path> addFromStarter(String written, Consumer<String> fault) {
        String name = written.substring(StudyFile.STARTER_PREFIX.length());
        Map<String, String> files = starterFiles.get();
        String text = files.get(name);
        if (text == null) {
            fault.accept("names no sample file of this kind: " + name + Names.suggest(name, files.keySet()));
            return Checked.failed();
        }
        try {
            Path folder = Files.createTempDirectory("rbc-starter");
            folder.toFile().deleteOnExit();
            Path path = Files.writeString(folder.resolve(name), text);
            path.toFile().deleteOnExit();
            byName.put(written, path);
            return Checked.of(path);
        } catch (IOException e) {
            throw new UncheckedIOException("the sample file " + name + " could not be unpacked: " + e.getMessage(), e);
        }
    }

    /** The sentence with its file named as in the study, so that a result is the same wherever it is run from. */
    String asWritten(String sentence) {
        for (Map.Entry<String, Path> file : byName.entrySet()) {
            String path = file.getValue().normalize().toString();
            if (sentence.startsWith(path + ":") || sentence.startsWith(path + ",")) {
                return file.getKey() + sentence.substring(path.length());
            }
        }
        return sentence;
    }

    /** The file as the study names it. */
    String nameOf(String path) {
        String named = asWritten(path + ":");
        return named.substring(0, named.length() - 1);
    }

    /** Whether a fault's subject is one of these files, and so not an argument. */
    boolean isNamedBy(String subject) {
        return byName.values().stream()
                .anyMatch(path -> subject.equals(path.normalize().toString()));
    }

    List<Path> paths() {
        return List.copyOf(byName.values());
    }

    List<Provenance.Input> hashed() {
        return Stream.concat(
                        texts.stream(), byName.entrySet().stream().map(file -> hashed(file.getKey(), file.getValue())))
                .toList();
    }

    private static Provenance.Input hashed(String name, Path path) {
        try {
            String hash = MoreFiles.asByteSource(path).hash(Hashing.sha256()).toString();
            return new Provenance.Input(name, Files.size(path), hash);
        } catch (IOException e) {
            throw new InvalidInputException(path.toString(), "cannot be read: " + e.getMessage());
        }
    }
}
