package org.lzseq.index;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.layout.Layouts;
import org.lzseq.sequence.PackedText;
import org.lzseq.sequence.RecordTable;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Spelling;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.IndexFile;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Section;
import org.lzseq.store.Sections;

/**
 * One open index file: its description, its records and their spelling. A {@link Corpus} opens its parts. The
 * description is all in the directory's parameters, so the checksum that opening tests covers it.
 *
 * <pre>
 * index     alphabet (0 DNA, 1 RNA, 2 protein), layout, sample rate, parts
 * symbols   the count of each symbol
 * source    size and CRC-32C of the input file, if there was just one
 * </pre>
 */
public final class StoredIndex {
    private final IndexFile file;
    private final Sections sections;
    private final Section description;
    private final RecordTable records;
    private final Spelling spelling;
    private final @Nullable PackedText text;

    public StoredIndex(IndexFile file) {
        this.file = file;
        this.sections = file.under("");
        this.description = sections.get("index");
        this.records = new RecordTable(sections);
        this.spelling = new Spelling(sections);
        this.text = sections.has("text") ? new PackedText(sections) : null;
    }

    public static void describe(
            IndexFileWriter file, SequenceType residues, Layouts layout, int sample, int parts, long[] counts)
            throws IOException {
        file.endSection("index", residues.number(), layout.number(), sample, parts);
        file.endSection("symbols", counts);
    }

    public static void describeSource(IndexFileWriter file, long size, long checksum) throws IOException {
        file.endSection("source", size, checksum);
    }

    public IndexFile file() {
        return file;
    }

    public RecordTable records() {
        return records;
    }

    /** Returns the packed text, if the index keeps one. */
    public @Nullable PackedText text() {
        return text;
    }

    public Spelling spelling() {
        return spelling;
    }

    public SequenceType type() {
        return SequenceType.numbered(description.intParameter(0));
    }

    public Layouts layout() {
        return Layouts.numbered(description.parameter(1));
    }

    public int sample() {
        return description.intParameter(2);
    }

    int partCount() {
        return description.intParameter(3);
    }

    void addCounts(long[] counts) {
        for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
            counts[symbol] += sections.get("symbols").parameter(symbol);
        }
    }

    /** Returns the size of the only input file, or -1 if there were several. */
    public long sourceSize() {
        return sections.has("source") ? sections.get("source").parameter(0) : -1;
    }

    public long sourceChecksum() {
        return sections.get("source").parameter(1);
    }
}
