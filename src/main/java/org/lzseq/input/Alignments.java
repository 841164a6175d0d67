package org.lzseq.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.SamInputResource;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import org.lzseq.failure.Failures;
import org.lzseq.sequence.RecordTable;
import org.lzseq.sequence.SequenceSink;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Spelling;
import org.lzseq.sequence.Symbols;

/**
 * Reads the reads of SAM and BAM through HTSJDK. As in {@code samtools fasta}, each comes once and as it was sequenced:
 * secondary and supplementary lines are passed over, and reverse-strand reads are turned back.
 */
final class Alignments {
    private static final int LARGEST_RECORD = 1 << 26;

    private final SequenceSink sink;
    private final PeekableStream source;
    private long records;
    private long reads;

    private Alignments(PeekableStream source, SequenceSink sink) {
        this.source = source;
        this.sink = sink;
    }

    static boolean isBam(String head) {
        return head.startsWith("BAM\1");
    }

    static boolean isSam(String head) {
        return !head.startsWith(">")
                && head.matches(
                        "(?s)(@(HD|SQ|RG|PG)\\t[A-Za-z]{2}:|@CO\\t|[^@\\t\\n][^\\t\\n]*\\t\\d+\\t[^\\t\\n]+\\t\\d+\\t\\d+\\t[*\\d]).*");
    }

    static void read(PeekableStream source, SequenceSink sink) throws IOException {
        Alignments alignments = new Alignments(source, sink);
        try {
            if (isBam(source.head())) {
                alignments.readBam();
            } else {
                alignments.readSam();
            }
        } catch (EOFException e) {
            throw alignments.error("the file is cut short");
        } catch (RuntimeException e) {
            throw e.getCause() instanceof PeekableStream.Failure failure
                    ? failure
                    : alignments.error(Failures.reason(e));
        }
        if (alignments.reads == 0) {
            throw source.error("the file is empty: it holds no reads");
        }
    }

    private IOException error(String cause) {
        return source.error("SAM or BAM record " + (records + 1) + ": " + cause);
    }

    private void readSam() throws IOException {
        SamReaderFactory factory = SamReaderFactory.make().validationStringency(ValidationStringency.SILENT);
        try (SamReader reader = factory.open(SamInputResource.of(source))) {
            for (SAMRecord record : reader) {
                add(record);
            }
        }
    }

    /** Frames the records itself, so that a damaged length is refused before it is allocated. */
    private void readBam() throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(source, 1 << 16));
        in.readInt();
        in.skipNBytes(length(in));
        // The codec wants an entry for each reference, though no read needs its name.
        SAMFileHeader header = new SAMFileHeader();
        for (int references = length(in); references > 0; references--) {
            in.skipNBytes(length(in) + (long) Integer.BYTES);
            header.addSequence(new SAMSequenceRecord(Integer.toString(references), 1));
        }
        BAMRecordCodec codec = new BAMRecordCodec(header);
        codec.setInputStream(in);
        for (in.mark(Integer.BYTES); in.read() >= 0; in.mark(Integer.BYTES)) {
            in.reset();
            if (length(in) > LARGEST_RECORD) {
                throw error("it is larger than the limit of " + LARGEST_RECORD + " bytes");
            }
            in.reset();
            add(codec.decode());
        }
    }

    private int length(DataInputStream in) throws IOException {
        int length = Integer.reverseBytes(in.readInt());
        if (length < 0) {
            throw error("a length is negative; the file is damaged");
        }
        return length;
    }

    private void add(SAMRecord record) throws IOException {
        if (!record.isSecondaryOrSupplementary()) {
            byte[] name = record.getReadName().getBytes(ISO_8859_1);
            if (RecordTable.nameLength(name, name.length) == 0 || record.getReadLength() > LARGEST_RECORD) {
                throw error("it has no name or an impossible length; the file is damaged");
            }
            byte[] bases = record.getReadBases();
            for (byte base : bases) {
                if (Symbols.code(base) < 0 || !Symbols.contains(SequenceType.DNA.symbols(), Symbols.code(base))) {
                    throw error("'" + (char) base + "' is not a base; write the reads out with their bases");
                }
            }
            if (record.getReadNegativeStrandFlag()) {
                Spelling.reverseComplement(bases, 0, bases.length, false);
            }
            sink.begin(name, name.length);
            sink.residues(bases, 0, bases.length);
            sink.end();
            reads++;
        }
        records++;
    }
}
