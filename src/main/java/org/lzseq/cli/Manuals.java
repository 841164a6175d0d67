package org.lzseq.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Run by the build: writes the man pages and the shell completion from what {@code --help} is made of. */
final class Manuals {
    private Manuals() {}

    /** Takes the folder that becomes the archive's {@code share}. */
    public static void main(String[] args) throws IOException {
        CommandLine line = Main.commandLine("");
        String version = line.getCommandSpec().version()[0];
        Path pages = Files.createDirectories(Path.of(args[0], "man", "man1"));
        Files.writeString(pages.resolve("lzseq.1"), page("lzseq", line.getCommandSpec(), version));
        for (CommandLine command : line.getSubcommands().values()) {
            String name = "lzseq-" + command.getCommandName();
            Files.writeString(pages.resolve(name + ".1"), page(name, command.getCommandSpec(), version));
        }
        Path completions = Files.createDirectories(Path.of(args[0], "bash-completion", "completions"));
        Files.writeString(completions.resolve("lzseq"), AutoComplete.bash("lzseq", line));
    }

    private static String page(String name, CommandSpec command, String version) {
        boolean top = command.parent() == null;
        StringBuilder page = new StringBuilder();
        page.append(".TH " + name.toUpperCase(Locale.ROOT) + " 1 \"\" \"" + version + "\"\n.nh\n.ad l\n");
        page.append(".SH NAME\n" + text(name + " - " + command.usageMessage().header()[0]));
        page.append(".SH SYNOPSIS\n")
                .append(text(
                        top ? "lzseq COMMAND [OPTIONS]" : command.usageMessage().customSynopsis()[0]));
        page.append(top ? ".SH COMMANDS\n" : ".SH ARGUMENTS\n");
        command.subcommands()
                .forEach((word, sub) -> page.append(
                        entry(word, sub.getCommandSpec().usageMessage().header())));
        command.positionalParameters()
                .forEach(argument -> page.append(entry(argument.paramLabel(), argument.description())));
        page.append(".SH OPTIONS\n");
        command.options().stream()
                .sorted(Comparator.comparingInt(OptionSpec::order))
                .forEach(option ->
                        page.append(entry(String.join(", ", option.names()) + value(option), option.description())));
        page.append(".SH EXAMPLES\n");
        for (String line : command.usageMessage().footer()) {
            page.append(
                    line.isEmpty()
                            ? ".PP\n"
                            : line.startsWith(" ") ? ".nf\n" + text(line.strip()) + ".fi\n" : text(line));
        }
        page.append(".SH EXIT STATUS\n0 for success, also without hits; 1 for bad data or I/O; 2 for bad usage.\n");
        Stream<String> others =
                top ? command.subcommands().keySet().stream().map("lzseq-"::concat) : Stream.of("lzseq");
        return page + ".SH SEE ALSO\n" + text(others.map(other -> other + "(1)").collect(Collectors.joining(", ")));
    }

    private static String value(ArgSpec option) {
        return option.typeInfo().isBoolean() ? "" : " " + option.paramLabel();
    }

    private static String entry(String term, String[] description) {
        return ".TP\n.B\n" + text(term) + text(String.join(" ", description));
    }

    /** Makes a line that roff sets as it stands, with hyphens and quotes that can be pasted into a shell. */
    private static String text(String line) {
        return "\\&" + line.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq") + "\n";
    }
}
