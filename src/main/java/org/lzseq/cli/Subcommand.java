package org.lzseq.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lzseq.disk.AtomicFile;
import org.lzseq.disk.Destination;
import org.lzseq.failure.UsageException;
import org.lzseq.input.Inputs;
import org.lzseq.output.Bgzf;
import picocli.CommandLine.Option;

/** The options of every command, and the way its result reaches a file or standard output. */
abstract class Subcommand {
    /** Writes a result. */
    @FunctionalInterface
    interface Result {
        void writeTo(OutputStream out) throws IOException;
    }

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 90,
            description = "Write here; - is standard output. A result named *.gz is BGZF.")
    @Nullable
    Path output;

    @Option(
            names = {"-j", "--threads"},
            paramLabel = "N",
            order = 91,
            description = "Threads (default: all processors). No result depends on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-q", "--quiet"},
            order = 92,
            description = "Print only warnings and errors on standard error.")
    boolean quiet;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 99,
            description = "Show this help.")
    boolean help;

    Console console = new Console(System.err);
    OutputStream standardOutput = OutputStream.nullOutputStream();

    abstract void run() throws IOException;

    /** Returns the headings of the help, each by the {@code order} of the first option under it. */
    NavigableMap<Integer, String> headings() {
        return new TreeMap<>(Map.of(Integer.MIN_VALUE, "Options", 80, "Memory and disk", 90, "Every command"));
    }

    /** Returns every file that the command reads. */
    abstract List<Path> inputs();

    final void execute(Console messages, OutputStream out) throws IOException {
        console = messages;
        standardOutput = new StandardOutput(out);
        console.setQuiet(quiet);
        if (inputs().stream().filter(Inputs::isStandard).count() > 1) {
            throw new UsageException("standard input ('-') can be read only once");
        }
        if (output != null) {
            AtomicFile.requireDistinct(output, inputs());
            for (Path index : outdated()) {
                AtomicFile.requireDistinct(index, inputs());
            }
        }
        run();
        console.erase();
    }

    final boolean writesFile() {
        return output != null && !Inputs.isStandard(output) && !Destination.isStandardOutput(output);
    }

    final boolean compresses() {
        return output != null && output.toString().endsWith(".gz");
    }

    /** Returns the tabix indexes that the result makes wrong. With one of them, tabix would silently miss rows. */
    private List<Path> outdated() throws IOException {
        return output != null && compresses() ? Destination.tabixIndexes(output) : List.of();
    }

    final void write(Result result) throws IOException {
        if (output == null || !writesFile()) {
            write(result, standardOutput);
            return;
        }
        try (AtomicFile file = new AtomicFile(output)) {
            write(result, file);
            file.commit(outdated());
        }
    }

    private void write(Result result, OutputStream target) throws IOException {
        if (compresses()) {
            Bgzf.write(target, result::writeTo);
            return;
        }
        OutputStream buffered = new BufferedOutputStream(target, 1 << 15);
        result.writeTo(buffered);
        buffered.flush();
    }
}
