package org.lzseq.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.fm.FmIndex;
import org.lzseq.primitive.IntList;
import org.lzseq.primitive.Names;
import org.lzseq.sequence.PackedText;
import org.lzseq.sequence.RecordTable;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Symbols;

/**
 * One or more indexes, searched as one collection. Their texts are laid end to end, and positions, records and input
 * files are numbered from 0 across all of them. All hold nucleotides, or all protein. Threads share a corpus, and each
 * borrows a {@link CorpusReader} to read its text.
 */
public final class Corpus {
    /** Gives the whole index of a file that so far has only been packed. */
    @FunctionalInterface
    public interface LateParse {
        StoredIndex run() throws IOException;
    }

    /**
     * One index of the collection.
     *
     * @param fileName the name to report for its input file, if the user named that file instead of the index
     * @param parse null unless the index has the text alone, and no parts
     */
    public record Member(
            StoredIndex index,
            @Nullable String fileName,
            @Nullable LateParse parse) {
        public Member(StoredIndex index, @Nullable String fileName) {
            this(index, fileName, null);
        }
    }

    private final List<Member> sources;
    private final List<Part> parts = new ArrayList<>();
    private final long[] partStarts;
    private final long[] starts;
    private final int[] firstRecords;
    private final int[] firstFiles;
    private final long[] counts = new long[Symbols.COUNT];
    private final boolean preferStructures;
    private boolean spelledPlainly = true;
    private boolean anyCircular;
    private @Nullable Corpus parsed;
    private final Queue<CorpusReader> idleReaders = new ConcurrentLinkedQueue<>();
    private final Map<Integer, FmIndex> fmIndexes = new ConcurrentHashMap<>();

    /** See {@link PartReader} for {@code preferStructures}. */
    public Corpus(List<Member> sources, boolean preferStructures) throws IOException {
        this.sources = List.copyOf(sources);
        this.preferStructures = preferStructures;
        starts = new long[sources.size() + 1];
        firstRecords = new int[starts.length];
        firstFiles = new int[starts.length];
        for (int i = 0; i < sources.size(); i++) {
            StoredIndex index = index(i);
            if (index.type().isNucleotide() != type().isNucleotide()) {
                throw new IOException(index.file().name() + " holds "
                        + index.type().label() + " but " + index(0).file().name() + " holds "
                        + type().label() + "; search them separately");
            }
            if (index.records().count() > Integer.MAX_VALUE - firstRecords[i]) {
                throw new IOException(
                        "the sources hold more than " + Integer.MAX_VALUE + " records; search them in groups");
            }
            starts[i + 1] = starts[i];
            firstRecords[i + 1] = firstRecords[i];
            firstFiles[i + 1] = firstFiles[i] + index.records().files().count();
            for (int number = 0; number < index.partCount(); number++) {
                Part part = Part.read(
                        index.file().under(Part.prefix(number)),
                        index.layout(),
                        index.text(),
                        starts[i],
                        starts[i + 1],
                        firstRecords[i + 1]);
                parts.add(part);
                starts[i + 1] += part.length();
                firstRecords[i + 1] += part.records();
            }
            if (index.partCount() == 0) {
                starts[i + 1] += index.records().start(index.records().count());
                firstRecords[i + 1] += index.records().count();
            }
            index.addCounts(counts);
            anyCircular |= index.records().circularCount() > 0;
            spelledPlainly &= index.spelling().isPlain();
        }
        partStarts = new long[parts.size()];
        for (int i = 0; i < partStarts.length; i++) {
            partStarts[i] = parts.get(i).start();
        }
    }

    /** Lends a reader for one thread's use. One that is not given back is simply collected. */
    public CorpusReader borrow() {
        CorpusReader idle = idleReaders.poll();
        return idle == null ? new CorpusReader(this) : idle;
    }

    public void giveBack(CorpusReader reader) {
        idleReaders.add(reader);
    }

    boolean prefersStructures() {
        return preferStructures;
    }

    public int sourceCount() {
        return sources.size();
    }

    public StoredIndex index(int source) {
        return sources.get(source).index();
    }

    public SequenceType type() {
        return index(0).type();
    }

    public List<Part> parts() {
        return parts;
    }

    /** Returns the number of symbols, with a {@code $} after each record. */
    public long length() {
        return starts[sources.size()];
    }

    public long count(int symbols) {
        return SequenceType.sum(counts, symbols);
    }

    int partAt(long position) {
        return floor(Arrays.binarySearch(partStarts, position));
    }

    public int recordCount() {
        return firstRecords[sources.size()];
    }

    public int recordAt(long position) {
        int source = floor(Arrays.binarySearch(starts, position));
        return firstRecords[source] + index(source).records().recordAt(position - starts[source]);
    }

    public long start(int record) {
        int source = sourceOf(record);
        return source == sources.size()
                ? length()
                : starts[source] + index(source).records().start(record - firstRecords[source]);
    }

    public long length(int record) {
        return start(record + 1) - start(record) - 1;
    }

    public boolean isCircular(int record) {
        int source = sourceOf(record);
        return index(source).records().isCircular(record - firstRecords[source]);
    }

    public int[] circularRecords() {
        IntList circular = new IntList();
        for (int source = 0; source < sources.size(); source++) {
            RecordTable records = index(source).records();
            for (int i = 0; i < records.circularCount(); i++) {
                circular.add(firstRecords[source] + records.circularRecord(i));
            }
        }
        return circular.toArray();
    }

    public byte[] header(int record) {
        int source = sourceOf(record);
        return index(source).records().headers().get(record - firstRecords[source]);
    }

    public byte[] name(int record) {
        byte[] header = header(record);
        return Arrays.copyOf(header, RecordTable.nameLength(header, header.length));
    }

    /** Copies a record's name and returns its length, or -1 if it may not fit. */
    int copyName(int record, byte[] into) {
        int source = sourceOf(record);
        return index(source).records().headers().copyWord(record - firstRecords[source], into);
    }

    void recordsAt(long[] positions, int count, int[] records) {
        if (sources.size() == 1) {
            index(0).records().recordsAt(positions, count, records);
            return;
        }
        for (int i = 0; i < count; i++) {
            records[i] = recordAt(positions[i]);
        }
    }

    /** Returns the record with a name, or {@link RecordTable#ABSENT} or {@link RecordTable#REPEATED}. */
    public int find(byte[] name) {
        int found = RecordTable.ABSENT;
        for (int source = 0; source < sources.size(); source++) {
            int record = index(source).records().find(name);
            if (record == RecordTable.REPEATED || (record >= 0 && found >= 0)) {
                return RecordTable.REPEATED;
            }
            found = record >= 0 ? firstRecords[source] + record : found;
        }
        return found;
    }

    public int fileCount() {
        return firstFiles[sources.size()];
    }

    public int fileOf(int record) {
        int source = sourceOf(record);
        return firstFiles[source] + index(source).records().fileOf(record - firstRecords[source]);
    }

    /** Returns a file's first record; for the number of files, the number of records. */
    public int firstRecordOf(int file) {
        int source = floor(Arrays.binarySearch(firstFiles, file));
        return firstRecords[source]
                + (source == sources.size() ? 0 : index(source).records().firstRecordOf(file - firstFiles[source]));
    }

    public String fileName(int file) {
        int source = floor(Arrays.binarySearch(firstFiles, file));
        String given = sources.get(source).fileName();
        return given != null
                ? given
                : Names.decode(index(source).records().files().get(file - firstFiles[source]));
    }

    /** Turns symbols of one record, which stand at a position, into the letters that were read. */
    public void spell(long position, byte[] symbols, int from, int length, byte[] letters, int at) {
        int source = floor(Arrays.binarySearch(starts, position));
        index(source).spelling().spell(position - starts[source], symbols, from, length, letters, at);
    }

    boolean isSpelledPlainly() {
        return spelledPlainly;
    }

    public boolean writesUracil(long position) {
        int source = floor(Arrays.binarySearch(starts, position));
        return index(source).spelling().writesUracil(position - starts[source]);
    }

    private int sourceOf(int record) {
        return floor(Arrays.binarySearch(firstRecords, record));
    }

    /** Turns the result of a binary search into the index of the last entry that is at most the key. */
    private static int floor(int searchResult) {
        return searchResult < 0 ? ~searchResult - 1 : searchResult;
    }

    /** Tells whether the first index has the listing sections. */
    public boolean hasListing() {
        return !parts.isEmpty() && parts.get(0).hasListing();
    }

    /** Returns how many symbols are in members that have no LZ78 parse yet. Those can be read, but not walked. */
    public long unparsedLength() {
        return length() - parts.stream().mapToLong(Part::length).sum();
    }

    /** Returns the same collection with every member parsed, which takes as long as indexing them, but only once. */
    public synchronized Corpus parsed() throws IOException {
        if (parsed == null) {
            List<Member> whole = new ArrayList<>();
            for (Member member : sources) {
                LateParse parse = member.parse();
                whole.add(parse == null ? member : new Member(parse.run(), member.fileName()));
            }
            parsed = whole.equals(sources) ? this : new Corpus(whole, preferStructures);
        }
        return parsed;
    }

    /** Returns the member that holds a position of the text. */
    int sourceAt(long position) {
        return floor(Arrays.binarySearch(starts, position));
    }

    /** Returns where a member starts; for the number of members, the length of the text. */
    long sourceStart(int source) {
        return starts[source];
    }

    /** As {@link PackedText#copyPlanes}. Returns false, having done nothing, unless one packed text has it all. */
    public boolean copyPlanes(long from, int words, long[][] planes, long[] others) {
        long to = from + (long) words * Long.SIZE;
        if (from < 0 || to > length()) {
            return false;
        }
        int source = sourceAt(from);
        PackedText text = index(source).text();
        if (text == null || to > starts[source + 1]) {
            return false;
        }
        text.copyPlanes(from - starts[source], words, planes, others);
        return true;
    }

    /** Tells whether all of the text has an FM-index. */
    public boolean hasFm() {
        return unparsedLength() == 0 && parts.stream().allMatch(Part::hasFm);
    }

    public boolean hasCircularRecords() {
        return anyCircular;
    }

    /** Returns a part's FM-index, which all threads share. */
    public FmIndex fm(int part) {
        return fmIndexes.computeIfAbsent(
                part, number -> new FmIndex(parts().get(number).sections()));
    }
}
