package org.lzseq.pipeline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lzseq.cli.Main;
import org.lzseq.packaging.Finished;

/** split, number and gather against one index of the same files. */
class ShardCommandsIT {
    @TempDir
    Path folder;

    private final List<Path> shards = new ArrayList<>();
    private Path patterns;

    @ParameterizedTest
    @ValueSource(ints = {1, 450, 100_000})
    void shardsGiveTheRowsOfOneIndex(int size) throws IOException {
        Sample sample = new Sample();
        List<Path> files = List.of(
                sample.write(folder.resolve("a.fa"), 9, 100),
                sample.write(folder.resolve("empty.fa"), 1, 0),
                sample.write(folder.resolve("b.fa"), 2, 300),
                sample.write(folder.resolve("c.fa"), 7, 120));
        String text = "x\tACG\nx\tACG\nx\tTTGA\nnone\tACGTACGTACGTACGTAC\n1:a+b %41 \u00e9\tGATC\nx\tACG\n";
        prepare(files, size, text, List.of("--circular", "r3"), List.of());
        assertEquals(size == 1 ? 18 : size == 450 ? 5 : 1, shards.size());
        same("locate", "locate", "");
        same("locate -m 1 --context 4", "locate -m 1 --context 4", "");
        same("locate --bed", "locate --bed", "");
        same("locate --sort position", "locate --sort position", "--sort position");
        same("locate --bed --sort position", "locate --bed --sort position", "--sort position");
        same("count", "count", "");
        for (String list : List.of("list", "list --counts", "list --by file", "list --by file --counts")) {
            same(list, list, "");
        }
        same("list --top 3", "list --top 3", "--top 3");
        same("list --top 2 --by file", "list --counts --by file", "--top 2");
    }

    @Test
    void aShardThatLooksLikeDnaIsStillProtein() throws IOException {
        Path file = Files.writeString(folder.resolve("p.fa"), ">a\nGATTACA\n>b\nMEEPQSDPGATLLFW\n>c\nATCATC\n");
        prepare(List.of(file), 1, "start\t<G-A-T\nany\tA-x(1,2)-[AL]\n", List.of(), List.of("--prosite"));
        same("locate --prosite", "locate --prosite", "");
    }

    @Test
    void badInputGetsOneLine() throws IOException {
        Path file = Files.writeString(folder.resolve("a.fa"), ">a\n" + "ACGT".repeat(30) + "\n>b\nACGTE\n");
        fails(1, "line 4: 'E'", "split", file, "--size", 5, "-d", folder.resolve("1"));
        fails(1, "not a letter of DNA", "split", file, "--size", 5, "-d", folder.resolve("2"), "--alphabet", "dna");
        fails(1, "no record is named 'z'", "split", file, "--size", 5, "-d", folder.resolve("3"), "--circular", "z");
        fails(1, "not an empty folder", "split", file, "--size", 5, "-d", folder);
        fails(2, "at least 1", "split", file, "--size", 0, "-d", folder.resolve("4"));
        String header = "patternName\tpattern\tcount\n";
        Path one = Files.writeString(folder.resolve("one"), header + "1:x\tA\t2\n");
        Path two = Files.writeString(folder.resolve("two"), header + "1:x\tA\t2\n2:x\tC\t0\n");
        Path bed = Files.writeString(folder.resolve("bed"), "a\t0\t1\t2:x\t0\t+\na\t1\t2\t1:x\t0\t+\n");
        fails(1, "same patterns", "gather", one, two);
        fails(1, "same command", "gather", one, bed);
        fails(1, "add --sort position", "gather", bed);
        fails(2, "lists with counts", "gather", one, "--top", 1);
        fails(2, "output of locate", "gather", one, "--sort", "position");
        fails(1, "line 1: not a whole row", "gather", file);
        fails(1, "lzseq number", "gather", Files.writeString(folder.resolve("plain"), header + "x\tA\t2\n"));
    }

    /** Indexes the whole, and then each shard with its pieces in the places of their files, to give them those names. */
    private void prepare(List<Path> files, int size, String text, List<String> circular, List<String> syntax)
            throws IOException {
        patterns = Files.writeString(folder.resolve("patterns"), text);
        ok("index", files, circular, "-o", folder.resolve("whole.lzi"));
        Path pieces = folder.resolve("pieces");
        Map<Integer, List<String[]>> table = ok("split", files, circular, "--size", size, "-d", pieces)
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .collect(Collectors.groupingBy(row -> Integer.valueOf(row[0]), TreeMap::new, Collectors.toList()));
        for (List<String[]> rows : table.values()) {
            List<Object> words = new ArrayList<>();
            for (String[] row : rows) {
                words.add(
                        Files.copy(pieces.resolve(row[1]), files.get(Integer.parseInt(row[2]) - 1), REPLACE_EXISTING));
                words.addAll(row[4].isEmpty() ? List.of() : List.of("--circular", row[4]));
            }
            shards.add(folder.resolve(shards.size() + ".lzi"));
            ok("index", words, "--alphabet", rows.get(0)[3], "-o", shards.get(shards.size() - 1));
        }
        ok("number", patterns, syntax, "--alphabet", table.get(1).get(0)[3], "-o", folder.resolve("numbered"));
    }

    private void same(String whole, String each, String gather) {
        List<String> results = new ArrayList<>();
        for (Path shard : shards) {
            results.add(shard + ".out");
            ok(List.of(each.split(" ")), shard, "-f", folder.resolve("numbered"), "-o", shard + ".out");
        }
        String expected = ok(List.of(whole.split(" ")), folder.resolve("whole.lzi"), "-f", patterns);
        assertTrue(expected.lines().count() > 3, whole);
        assertEquals(expected, ok("gather", results, gather.isEmpty() ? List.of() : List.of(gather.split(" "))), whole);
    }

    private static void fails(int status, String cause, Object... words) {
        Finished run = lzseq(words);
        assertEquals(status, run.status(), run.err());
        assertTrue(run.err().contains(cause) && run.err().lines().count() == 1, run.err());
    }

    private static String ok(Object... words) {
        return lzseq(words).succeeded().out();
    }

    private static Finished lzseq(Object... words) {
        String[] args = Stream.of(words)
                .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                .map(String::valueOf)
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(args, out, new PrintStream(err));
        return new Finished(status, out.toString(ISO_8859_1), err.toString(ISO_8859_1));
    }
}
