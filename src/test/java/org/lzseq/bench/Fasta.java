package org.lzseq.bench;

import htsjdk.samtools.reference.FastaSequenceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads plain FASTA whole, with HTSJDK, for the generators. */
final class Fasta {
    record Entry(String name, byte[] letters) {}

    private Fasta() {}

    static List<Entry> read(String file) {
        List<Entry> entries = new ArrayList<>();
        try (var in = new FastaSequenceFile(Path.of(file), true)) {
            for (var next = in.nextSequence(); next != null; next = in.nextSequence()) {
                entries.add(new Entry(next.getName(), next.getBases()));
            }
        }
        return entries;
    }
}
