package org.lzseq;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lzseq.index.Corpus;
import org.lzseq.index.StoredIndex;
import org.lzseq.store.IndexFile;

/** A seeded collection of records, spread over one or more files. */
record Sample(List<Entry> entries, boolean protein) {
    record Entry(String name, String letters, boolean circular, int file) {}

    enum Kind {
        RANDOM,
        REPETITIVE,
        SINGLE_LETTER,
        EMPTY_RECORDS,
        TINY_RECORDS,
        IDENTICAL_RECORDS,
        HUGE_AMONG_TINY,
        MESSY,
        PROTEIN
    }

    static Sample of(Kind kind, Random random) {
        String unit = letters(random, "ACGT", 3 + random.nextInt(20));
        List<String> texts =
                switch (kind) {
                    case RANDOM -> many(3, i -> letters(random, "ACGT", 500 + random.nextInt(2000)));
                    case REPETITIVE -> many(4, i -> mutate(random, unit.repeat(2000 / unit.length()), "ACGT", 100));
                    case SINGLE_LETTER -> many(3, i -> "A".repeat(i == 1 ? 36_000 : 1 + random.nextInt(50)));
                    case EMPTY_RECORDS ->
                        many(60, i -> letters(random, "ACGT", random.nextInt(3) * random.nextInt(40)));
                    case TINY_RECORDS -> many(1500, i -> letters(random, "ACGT", 1 + random.nextInt(6)));
                    case IDENTICAL_RECORDS -> many(2000, i -> unit.substring(0, Math.min(7, unit.length())));
                    case HUGE_AMONG_TINY ->
                        many(200, i -> letters(random, "ACGT", i == 77 ? 12_000 : random.nextInt(9)));
                    case MESSY -> many(12, i -> messy(random, i % 3 == 0));
                    case PROTEIN ->
                        many(
                                50,
                                i -> mutate(
                                        random, letters(random, "ACDEILLKKMW", random.nextInt(150)), "BJOUXZ*ek", 25));
                };
        List<Entry> entries = new ArrayList<>();
        boolean someCircular = random.nextBoolean();
        for (int i = 0; i < texts.size(); i++) {
            entries.add(new Entry("r" + i, texts.get(i), someCircular && i < 30 && i % 2 == 0, 3 * i / texts.size()));
        }
        return new Sample(entries, kind == Kind.PROTEIN);
    }

    private static List<String> many(int count, IntFunction<String> maker) {
        return IntStream.range(0, count).mapToObj(maker).toList();
    }

    private static String messy(Random random, boolean rna) {
        StringBuilder text = new StringBuilder(rna ? "U" : "T");
        for (int i = 0; i < 8; i++) {
            String piece = random.nextInt(6) == 0
                    ? "N".repeat(random.nextInt(60))
                    : mutate(random, letters(random, rna ? "ACGU" : "ACGT", random.nextInt(80)), "RYNKB-.*", 30);
            text.append(random.nextBoolean() ? piece : piece.toLowerCase(Locale.ROOT));
        }
        return text.toString();
    }

    static String letters(Random random, String alphabet, int length) {
        StringBuilder text = new StringBuilder();
        random.ints(length, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
        return text.toString();
    }

    static String mutate(Random random, String text, String alphabet, int oneIn) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = random.nextInt(oneIn) == 0 ? alphabet.charAt(random.nextInt(alphabet.length())) : letters[i];
        }
        return new String(letters);
    }

    String fasta(int file) {
        return entries.stream()
                .filter(entry -> file < 0 || entry.file() == file)
                .map(entry -> ">" + entry.name() + " about " + entry.name() + "\n"
                        + entry.letters().replaceAll(".{1,60}", "$0\n"))
                .collect(Collectors.joining());
    }

    /** Builds one index of all files, or one of each, and maps them in tiny chunks if strained. */
    LzIndex index(Path folder, Supplier<IndexBuilder> builders, boolean separately, boolean strained)
            throws IOException {
        List<Corpus.Member> sources = new ArrayList<>();
        List<Path> files = new ArrayList<>();
        for (int file = 0; file < 3; file++) {
            files.add(Files.writeString(folder.resolve(file + ".fa"), fasta(file)));
        }
        for (List<Path> inputs : separately ? files.stream().map(List::of).toList() : List.of(files)) {
            IndexBuilder builder = builders.get().alphabet(protein ? Alphabet.PROTEIN : Alphabet.DNA);
            entries.stream()
                    .filter(entry -> entry.circular() && inputs.contains(files.get(entry.file())))
                    .forEach(entry -> builder.circular(entry.name()));
            Path path = Path.of(inputs.get(0) + ".lzi");
            builder.build(inputs, path);
            try (FileChannel channel = FileChannel.open(path)) {
                IndexFile file = new IndexFile(channel, path.toString(), strained ? 8 : IndexFile.CHUNK_BITS);
                sources.add(new Corpus.Member(new StoredIndex(file), null));
            }
        }
        return new LzIndex(new Corpus(sources, strained));
    }
}
