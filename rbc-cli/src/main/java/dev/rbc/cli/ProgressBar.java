package dev.rbc.cli;

import dev.rbc.simulation.ProgressListener;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** A one-line bar for a long run. It stays away from a short one, and wipes itself at the end of each pass. */
final class ProgressBar implements ProgressListener {
    private static final long QUIET_AT_FIRST = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long BETWEEN_DRAWS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int WIDTH = 30;

    private final PrintStream terminal;
    private final LongSupplier nanoTime;
    private long nextDraw;
    private long passStart;
    private int pass = 1;
    private int drawn;

    ProgressBar(PrintStream terminal, LongSupplier nanoTime) {
        this.terminal = terminal;
        this.nanoTime = nanoTime;
        this.passStart = nanoTime.getAsLong();
        this.nextDraw = passStart + QUIET_AT_FIRST;
    }

    static ProgressListener onStandardError() {
        return new Advice(
                System.err, standardErrorIsTerminal() ? new ProgressBar(System.err, System::nanoTime) : share -> {});
    }

    @Override
    public synchronized void onProgress(double shareDone) {
        long now = nanoTime.getAsLong();
        if (shareDone >= 1) {
            terminal.print(drawn == 0 ? "" : "\r" + " ".repeat(drawn) + "\r");
            drawn = 0;
            passStart = now;
            pass++;
        } else if (now - nextDraw >= 0 && shareDone > 0) {
            int filled = (int) (shareDone * WIDTH);
            long secondsLeft = (long) Math.ceil((now - passStart) / 1e9 * (1 - shareDone) / shareDone);
            String line = String.format(
                    Locale.ROOT,
                    "%s[%s%s] %2d%%  %d:%02d left",
                    pass > 1 ? "pass " + pass + " " : "",
                    "#".repeat(filled),
                    "-".repeat(WIDTH - filled),
                    (int) (shareDone * 100),
                    secondsLeft / 60,
                    secondsLeft % 60);
            drawn = Math.max(drawn, line.length());
            terminal.print("\r" + line + " ".repeat(drawn - line.length()));
            nextDraw = now + BETWEEN_DRAWS;
        }
        terminal.flush();
    }

    /** Java has no way to ask this of standard error, so the launcher says; failing that, the system may. */
    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17 to 21 and from 25.
    private static boolean standardErrorIsTerminal() {
        String told = System.getProperty("rbc.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }
}
