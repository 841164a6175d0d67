package org.lzseq.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.lzseq.IndexInfo;
import org.lzseq.LzIndex;
import org.lzseq.failure.UsageException;
import org.lzseq.primitive.ByteBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        sortOptions = false,
        header = "Describe an index and the size of each component.",
        customSynopsis = "lzseq info INDEX [--json | --sequences]",
        footerHeading = "%nExample:%n",
        footer = "  lzseq info genome.fa.lzi --sequences > genome.sizes")
final class InfoCommand extends InspectingCommand {
    @Option(names = "--json", order = 1, description = "Write JSON, with every section as well.")
    boolean json;

    @Option(
            names = "--sequences",
            order = 2,
            description = "Write each record's name and length, without a header, for 'bedtools -g'.")
    boolean sequences;

    @Override
    void run() throws IOException {
        if (json && sequences) {
            throw new UsageException("give --json or --sequences, not both");
        }
        LzIndex opened = LzIndex.open(index);
        IndexInfo info = opened.info().get(0);
        write(out -> {
            ByteBuilder text = new ByteBuilder();
            for (int record = 0; sequences && record < opened.recordCount(); record++) {
                text.add(opened.name(record))
                        .add('\t')
                        .number(opened.length(record))
                        .add('\n')
                        .drainTo(out);
            }
            if (!sequences) {
                text.add(json ? json(info) : table(info)).drainTo(out);
            }
        });
    }

    private static Map<String, Object> facts(IndexInfo info) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("format", info.formatVersion());
        facts.put("alphabet", info.alphabet().name().toLowerCase(Locale.ROOT));
        facts.put("layout", info.layout());
        facts.put("sample", info.sample());
        facts.put("range", info.hasRange());
        facts.put("listing", info.hasListing());
        if (info.hasFm()) {
            facts.put("fm", true);
        }
        facts.put("files", info.files());
        facts.put("records", info.records());
        facts.put("circular", info.circularRecords());
        facts.put("residues", info.residues());
        facts.put("parts", info.parts());
        facts.put("phrases", info.phrases());
        facts.put("bytes", info.bytes());
        return facts;
    }

    private static String table(IndexInfo info) {
        StringBuilder table = new StringBuilder();
        facts(info).forEach((name, value) -> table.append(String.format(Locale.ROOT, "%-10s %s\n", name, value)));
        table.append(String.format(Locale.ROOT, "\n%-20s %14s %15s\n", "component", "bytes", "bits a residue"));
        Map<String, Long> sizes = new LinkedHashMap<>(info.components());
        sizes.put("total", info.bytes());
        sizes.forEach((name, bytes) -> table.append(String.format(
                Locale.ROOT, "%-20s %14d %15.3f\n", name, bytes, 8.0 * bytes / Math.max(1, info.residues()))));
        return table.toString();
    }

    private static String json(IndexInfo info) {
        Map<String, Object> all = facts(info);
        all.put("components", info.components());
        all.put("sections", info.sections());
        return json(all, "") + "\n";
    }

    /** No key or value here needs escaping. */
    private static String json(Object value, String indent) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> indent + "  \"" + entry.getKey() + "\": " + json(entry.getValue(), indent + "  "))
                    .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
        }
        return value instanceof String ? "\"" + value + "\"" : value.toString();
    }
}
