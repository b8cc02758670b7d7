package dev.rbc.spark;

import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.table.TableReading;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.util.SerializableConfiguration;

/**
 * Reads text files with the local reader itself, a file to each task. Spark's CSV reader would split a file among tasks,
 * but knows nothing of title rows, totals or decimal commas, and cannot number a row.
 */
record FileSource(PolicyFile file, Map<String, String> settings, SerializableConfiguration hadoop)
        implements Serializable {

    Source read(Cluster cluster, String path) {
        List<URI> files = list(path);
        return new Source(
                path,
                cluster.tasks(files.size()).flatMap(task -> batches(new Path(files.get(task)))),
                List.of(),
                summaries -> summaries.stream()
                        .flatMap(summary -> summary.readings().stream())
                        .toList());
    }

    private List<URI> list(String pattern) {
        Set<URI> files = new TreeSet<>();
        try {
            Path path = new Path(pattern);
            FileSystem system = path.getFileSystem(hadoop.value());
            FileStatus[] matches = system.globStatus(path);
            for (FileStatus match : matches == null ? new FileStatus[0] : matches) {
                // A file that is named outright is read whatever its name.
                if (!isHidden(match) || match.getPath().getName().equals(path.getName())) {
                    addFiles(system, match, files);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new InvalidInputException(pattern, "cannot be read: " + e.getMessage());
        }
        if (files.isEmpty()) {
            throw new InvalidInputException(pattern, "names no file");
        }
        return List.copyOf(files);
    }

    private static void addFiles(FileSystem system, FileStatus entry, Set<URI> files) throws IOException {
        if (!entry.isDirectory()) {
            files.add(entry.getPath().toUri());
            return;
        }
        for (FileStatus child : system.listStatus(entry.getPath())) {
            if (!isHidden(child)) {
                addFiles(system, child, files);
            }
        }
    }

    /** As in Spark, which leaves markers such as _SUCCESS beside its output. */
    private static boolean isHidden(FileStatus entry) {
        String name = entry.getPath().getName();
        return name.startsWith("_") || name.startsWith(".");
    }

    /** The reader makes several passes over a file, and so takes a copy on the executor's disk. */
    private Iterator<Packed<Batch>> batches(Path path) throws IOException {
        var copy = Files.createTempFile("rbc-policies", "");
        try {
            Configuration configuration = hadoop.value();
            CompressionCodec codec = new CompressionCodecFactory(configuration).getCodec(path);
            try (InputStream stored = path.getFileSystem(configuration).open(path);
                    InputStream text = codec == null ? stored : codec.createInputStream(stored);
                    var out = Files.newOutputStream(copy)) {
                text.transferTo(out);
            }
            return batches(TableSource.of(copy), path.toString()).iterator();
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private List<Packed<Batch>> batches(TableSource copy, String name) {
        UnaryOperator<String> renamed = text -> text.replace(copy.toString(), name);
        List<String> notes = new ArrayList<>();
        List<Located> policies = new ArrayList<>();
        List<Packed<Batch>> batches = new ArrayList<>();
        List<TableReading> readings = new ArrayList<>();
        TableSource table = copy.withNotes(note -> notes.add(renamed.apply(note)))
                .withReadings(reading -> readings.add(reading.withFile(name)));
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            table = table.with(setting.getKey(), setting.getValue());
        }
        try {
            file.forEach(table, policy -> {
                policies.add(new Located(policy, name, 0));
                if (policies.size() == Batch.MOST_POLICIES) {
                    batches.add(Packed.of(Batch.of(policies, 0, List.of(), List.of())));
                    policies.clear();
                }
            });
        } catch (InvalidInputException refusal) {
            return List.of(Packed.refusal(refusal.faults().stream()
                    .map(fault -> new Fault(renamed.apply(fault.subject()), renamed.apply(fault.problem())))
                    .toList()));
        }
        batches.add(Packed.of(Batch.of(policies, 0, notes, readings)));
        return batches;
    }
}
