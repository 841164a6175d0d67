package org.lzseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.lzseq.UncheckedDamagedIndexException;
import org.lzseq.failure.Failures;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: runs one command, and turns whatever goes wrong into one line and an exit status. */
@Command(
        name = "lzseq",
        synopsisSubcommandLabel = "COMMAND",
        header = "Index genomes and protein sets in little memory, and find motifs in them.",
        footerHeading = "%nExamples:%n",
        footer = {"  lzseq index genome.fa.gz", "  lzseq locate genome.fa.gz -p GAATTC", "  lzseq COMMAND --help"})
public final class Main {
    private static final int BAD_DATA = 1;
    private static final int BAD_USAGE = 2;
    private static final List<String> COMMANDS = List.of(
            "index",
            "locate",
            "count",
            "list",
            "amplicon",
            "extract",
            "report",
            "info",
            "verify",
            "split",
            "number",
            "gather");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        // No option takes a date, and loading those converters is part of every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(run(
                args,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8)));
    }

    /** Returns the command line with one command or, if none has that name, all. Each costs start-up time. */
    static CommandLine commandLine(String wanted) {
        CommandLine line = new CommandLine(new Main()).setCommandName("lzseq");
        for (String name : COMMANDS.contains(wanted) ? List.of(wanted) : COMMANDS) {
            line.addSubcommand(name, command(name));
        }
        line.getCommandSpec()
                .version("lzseq "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        Map<String, CommandLine.IHelpSectionRenderer> sections = new HashMap<>(line.getHelpSectionMap());
        sections.put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, new GroupedHelp());
        return line.setHelpSectionMap(sections)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100);
    }

    private static Subcommand command(String name) {
        return switch (name) {
            case "index" -> new IndexCommand();
            case "locate" -> new LocateCommand();
            case "count" -> new CountCommand();
            case "list" -> new ListCommand();
            case "amplicon" -> new AmpliconCommand();
            case "extract" -> new ExtractCommand();
            case "report" -> new ReportCommand();
            case "info" -> new InfoCommand();
            case "split" -> new SplitCommand();
            case "number" -> new NumberCommand();
            case "gather" -> new GatherCommand();
            default -> new VerifyCommand();
        };
    }

    /** Runs a command in this JVM, and returns its exit status. */
    public static int run(String[] args, OutputStream out, PrintStream err) {
        return run(args, out, err, System.getenv());
    }

    /** The environment may ask for a failure's stack trace, and for a status that means too little memory. */
    static int run(String[] args, OutputStream out, PrintStream err, Map<String, String> environment) {
        Console console = new Console(err);
        Setting.beginCommand();
        int memoryStatus = BAD_DATA;
        try {
            memoryStatus = memoryStatus(environment.getOrDefault("LZSEQ_MEMORY_STATUS", ""));
            return execute(args, console, out, err);
        } catch (StandardOutput.ReaderGone e) {
            return console.fail("", 0);
        } catch (IOException | RuntimeException | VirtualMachineError | AssertionError e) {
            if ("1".equals(environment.get("LZSEQ_DEBUG"))) {
                console.erase();
                e.printStackTrace(err);
            }
            int status = report(e, args, console);
            return Failures.isLackOfMemory(e) ? memoryStatus : status;
        } finally {
            Setting.endCommand();
        }
    }

    /** Never 0, which would pass a failure off as a success. A shell keeps only the low byte of a status. */
    private static int memoryStatus(String setting) {
        if (setting.isEmpty()) {
            return BAD_DATA;
        }
        if (!setting.matches("[1-9][0-9]{0,2}") || Integer.parseInt(setting) > 255) {
            throw new UsageException("LZSEQ_MEMORY_STATUS must be a number from 1 to 255, not '" + setting + "'");
        }
        return Integer.parseInt(setting);
    }

    private static int execute(String[] args, Console console, OutputStream out, PrintStream err) throws IOException {
        CommandLine line = commandLine(args.length == 0 ? "" : args[0]);
        ParseResult parsed = line.parseArgs(args);
        line.setOut(new PrintWriter(new OutputStreamWriter(out, UTF_8), true));
        if (CommandLine.printHelpIfRequested(parsed)) {
            return 0;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(err);
            return BAD_USAGE;
        }
        ((Subcommand) parsed.subcommand().commandSpec().userObject()).execute(console, out);
        return 0;
    }

    /** Prints the one line for a failure, and returns the exit status. Whatever has no known cause is a bug. */
    private static int report(Throwable e, String[] args, Console console) {
        if (e instanceof ParameterException) {
            List<String> near = e instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
            String command = args.length > 0 && COMMANDS.contains(args[0]) ? args[0] + " " : "";
            return console.fail(
                    e.getMessage() + (near.isEmpty() ? "" : "; did you mean " + near.get(0) + "?") + "; see 'lzseq "
                            + command + "--help'",
                    BAD_USAGE);
        }
        if (e instanceof UsageException || e instanceof InvalidPathException) {
            return console.fail(Failures.reason(e), BAD_USAGE);
        }
        if (e instanceof FileSystemException system) {
            return console.fail(system.getFile() + ": " + Failures.reason(e), BAD_DATA);
        }
        if (e instanceof IOException
                || e instanceof UncheckedIOException
                || e instanceof UncheckedDamagedIndexException) {
            return console.fail(Failures.reason(e), BAD_DATA);
        }
        if (e instanceof OutOfMemoryError) {
            return console.fail(
                    "out of memory; raise --max-memory or -Xmx in JAVA_OPTS, lower -j, or split the patterns",
                    BAD_DATA);
        }
        return console.fail(
                "this is a bug in lzseq (" + e + "); please report it; LZSEQ_DEBUG=1 prints the trace", BAD_DATA);
    }
}
