package com.example.capital;

import dev.rbc.measures.Estimate;
import dev.rbc.study.Study;
import dev.rbc.study.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs a DI/LTC study, and writes its report and workbook. */
public final class StudyReport {
    private static final String STUDY = """
            kind: di-ltc
            scenarios: 100000
            assumptions:
              target_loss_ratio: 75%
              standard_deviation: 5.9%
              high_reprice_ratio: 86.25%
              low_reprice_ratio: 60%
              high_phase_in: 40%
              low_phase_in: 20%
              phase_in_delay: 2
              pre_tax_profit: 11%
              tax_rate: 35%
            cases:
              - name: Large block
              - name: Small block
                standard_deviation: 11.8%
            """;

    private StudyReport() {}

    /** Takes the folder to write to; without one it uses a temporary folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = arguments.length > 0 ? Path.of(arguments[0]) : Files.createTempDirectory("capital");
        StudyResult result = Study.read(Files.writeString(folder.resolve("study.yaml"), STUDY))
                .run();
        for (int index = 0; index < result.size("cases"); index++) {
            Estimate surplus = result.estimate("cases[" + index + "].required_surplus");
            System.out.println(result.text("cases[" + index + "].name") + ": " + surplus);
        }
        result.warnings().forEach(warning -> System.out.println("Warning: " + warning));
        result.write(folder.resolve("report.html"));
        result.write(folder.resolve("result.xlsx"));
    }
}
