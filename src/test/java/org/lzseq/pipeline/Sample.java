package org.lzseq.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** A random DNA collection, and the rows that a plain scan of it gives for exact patterns. */
final class Sample {
    /** A named pattern. */
    record Probe(String name, String bases) {}

    private record Entry(String file, String name, String bases) {}

    private record Site(Probe probe, int number, int record, int start, char strand) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Random random = new Random(8);

    /** Writes a file of records of one length. Their names repeat, within a file and between files. */
    Path write(Path file, int records, int length) throws IOException {
        return write(file, file.getFileName().toString(), records, length);
    }

    /** As above, for a file that results should show under another name. */
    Path write(Path file, String shown, int records, int length) throws IOException {
        Files.createDirectories(file.getParent());
        StringBuilder text = new StringBuilder();
        for (int record = 0; record < records; record++) {
            StringBuilder bases = new StringBuilder();
            random.ints(length, 0, 4).forEach(base -> bases.append("ACGT".charAt(base)));
            Entry entry = new Entry(shown, "r" + record / 2, bases.toString());
            entries.add(entry);
            text.append(">" + entry.name() + " more\n" + bases + "\n");
        }
        return Files.writeString(file, text);
    }

    static Path writeProbes(Path file, List<Probe> probes) throws IOException {
        return Files.write(
                file,
                probes.stream()
                        .map(probe -> probe.name() + "\t" + probe.bases())
                        .toList());
    }

    /** Writes a table whose columns of patterns and of names must be named: "it's this" and 3. */
    static Path writeTable(Path file, List<Probe> probes) throws IOException {
        return Files.writeString(
                file,
                probes.stream()
                        .map(probe -> row("TTTT", probe.bases(), probe.name(), "decoy"))
                        .collect(Collectors.joining("", row("pattern", "it's this", "note", "name"), "")));
    }

    /** Returns a MEME file of three matrices whose counts are not whole. Two share an identifier, and one has no second name. */
    static String matrices(String letters, int width) {
        Random random = new Random(16);
        StringBuilder text = new StringBuilder("MEME version 4\n\nALPHABET= " + letters + "\n");
        for (String names : List.of("x Ab::C(var.2)", "1:a+b%41", "x other")) {
            text.append("\nMOTIF " + names + "\n");
            text.append("letter-probability matrix: alength= " + letters.length() + " w= " + width + " nsites= 17\n");
            for (int column = 0; column < width; column++) {
                double[] shares = random.doubles(letters.length())
                        .map(share -> Math.pow(share, 5))
                        .toArray();
                double total = Arrays.stream(shares).sum();
                text.append(Arrays.stream(shares)
                        .mapToObj(share -> Double.toString(share / total))
                        .collect(Collectors.joining(" ", "", "\n")));
            }
        }
        return text.toString();
    }

    String locate(List<Probe> probes) {
        StringBuilder rows = new StringBuilder("seqID\tpatternName\tpattern\tstrand\tstart\tend\tmatched\n");
        for (Site site : sites(probes)) {
            Probe probe = site.probe();
            int end = site.start() + probe.bases().length();
            rows.append(
                    row(name(site), probe.name(), probe.bases(), site.strand(), site.start() + 1, end, probe.bases()));
        }
        return rows.toString();
    }

    String bedByPosition(List<Probe> probes) {
        return sites(probes).stream()
                .sorted(Comparator.comparingInt(Site::record)
                        .thenComparingInt(Site::start)
                        .thenComparingInt(site -> site.probe().bases().length())
                        .thenComparing(Site::strand)
                        .thenComparingInt(Site::number))
                .map(site -> row(
                        name(site),
                        site.start(),
                        site.start() + site.probe().bases().length(),
                        site.probe().name(),
                        0,
                        site.strand()))
                .collect(Collectors.joining());
    }

    String count(List<Probe> probes) {
        return probes.stream()
                .map(probe ->
                        row(probe.name(), probe.bases(), sites(List.of(probe)).size()))
                .collect(Collectors.joining("", "patternName\tpattern\tcount\n", ""));
    }

    String top(List<Probe> probes, int most, boolean byFile) {
        StringBuilder rows = new StringBuilder(row("patternName", "pattern", byFile ? "file" : "seqID", "count"));
        for (Probe probe : probes) {
            Map<Object, List<Site>> holders = sites(List.of(probe)).stream()
                    .collect(Collectors.groupingBy(
                            site -> byFile ? file(site) : site.record(), LinkedHashMap::new, Collectors.toList()));
            holders.values().stream()
                    .sorted(Comparator.comparingInt(sites -> -sites.size()))
                    .limit(most)
                    .forEach(sites -> rows.append(row(
                            probe.name(),
                            probe.bases(),
                            byFile ? file(sites.get(0)) : name(sites.get(0)),
                            sites.size())));
        }
        return rows.toString();
    }

    private List<Site> sites(List<Probe> probes) {
        List<Site> sites = new ArrayList<>();
        for (int number = 0; number < probes.size(); number++) {
            Probe probe = probes.get(number);
            StringBuilder minus = new StringBuilder();
            probe.bases().chars().forEach(base -> minus.insert(0, "TGCA".charAt("ACGT".indexOf(base))));
            for (int record = 0; record < entries.size(); record++) {
                String bases = entries.get(record).bases();
                for (int start = 0; start < bases.length(); start++) {
                    if (bases.startsWith(probe.bases(), start)) {
                        sites.add(new Site(probe, number, record, start, '+'));
                    }
                    if (bases.startsWith(minus.toString(), start)) {
                        sites.add(new Site(probe, number, record, start, '-'));
                    }
                }
            }
        }
        return sites;
    }

    private String name(Site site) {
        return entries.get(site.record()).name();
    }

    private String file(Site site) {
        return entries.get(site.record()).file();
    }

    private static String row(Object... cells) {
        return List.of(cells).stream().map(String::valueOf).collect(Collectors.joining("\t", "", "\n"));
    }
}
