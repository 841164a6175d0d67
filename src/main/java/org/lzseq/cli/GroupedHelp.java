package org.lzseq.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's options under its {@link Subcommand#headings}. Picocli's own groups would also change the parsing. */
final class GroupedHelp implements IHelpSectionRenderer {
    @Override
    public String render(Help help) {
        if (!(help.commandSpec().userObject() instanceof Subcommand command)) {
            return help.optionList();
        }
        Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
        help.commandSpec().options().stream()
                .sorted(Comparator.comparingInt(OptionSpec::order))
                .forEach(option -> groups.computeIfAbsent(
                                command.headings().floorEntry(option.order()).getValue(), first -> new ArrayList<>())
                        .add(option));
        StringBuilder text = new StringBuilder();
        groups.forEach((heading, options) -> text.append(help.createHeading("%n%s:%n", heading))
                .append(help.optionListExcludingGroups(
                        options, help.createDefaultLayout(), null, help.parameterLabelRenderer())));
        return text.toString();
    }
}
