package org.lzseq.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.lzseq.Listener;

/** Standard error: messages of one line each, and the progress of long work, redrawn on a terminal and sparse in a log. */
final class Console implements Listener {
    private static final long SECOND = 1_000_000_000L;

    private final PrintStream err;

    /** Java cannot tell whether standard error is a terminal, so the launcher does. */
    private final boolean terminal = Boolean.getBoolean("lzseq.terminal");

    private final long begun = System.nanoTime();
    private boolean quiet;
    private boolean drawn;
    private String step = "";
    private long stepBegun;
    private long nextShown = begun + (terminal ? SECOND : 5 * SECOND);

    Console(PrintStream err) {
        this.err = err;
    }

    void setQuiet(boolean on) {
        quiet = on;
    }

    @Override
    public synchronized void progress(String name, long done, long total) {
        long now = System.nanoTime();
        if (!name.equals(step)) {
            step = name;
            stepBegun = now;
        }
        if (quiet || now - nextShown < 0) {
            return;
        }
        String line = "lzseq: " + name;
        if (total > 0 && done > 0) {
            double left = (double) (now - stepBegun) / SECOND * Math.max(0, total - done) / done;
            line += ", " + 100 * done / total + "%"
                    + (now - stepBegun > SECOND / 2 ? ", " + duration(left) + " left in this step" : "");
        }
        // In a log the pauses grow with the time spent, so that hours of work make dozens of lines.
        nextShown = now + (terminal ? SECOND / 5 : Math.max(5 * SECOND, (now - begun) / 3));
        err.print(terminal ? "\r" + line + "\033[K" : line + "\n");
        drawn = terminal;
    }

    @Override
    public void warning(String message) {
        print("warning: " + message);
    }

    @Override
    public void note(String message) {
        if (!quiet) {
            print(message);
        }
    }

    int fail(String message, int status) {
        if (!message.isEmpty()) {
            print("error: " + message);
        }
        erase();
        return status;
    }

    synchronized void print(String message) {
        erase();
        err.print("lzseq: " + message.replaceAll("\\p{Cntrl}+", " ") + "\n");
    }

    synchronized void erase() {
        if (drawn) {
            err.print("\r\033[K");
            drawn = false;
        }
    }

    /** Returns the time so far and, where the system tells, the peak resident memory. */
    String usage() {
        String time = duration((double) (System.nanoTime() - begun) / SECOND);
        try {
            for (String line : Files.readAllLines(Path.of("/proc/self/status"), ISO_8859_1)) {
                if (line.startsWith("VmHWM:")) {
                    return time + ", peak memory " + Sizes.format(1024 * Long.parseLong(line.replaceAll("\\D", "")));
                }
            }
            return time;
        } catch (IOException e) {
            return time;
        }
    }

    private static String duration(double seconds) {
        return seconds < 100
                ? String.format(Locale.ROOT, "%.1f s", seconds)
                : String.format(Locale.ROOT, "%.1f min", seconds / 60);
    }
}
