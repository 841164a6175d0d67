package org.lzseq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Checks;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import org.lzseq.index.Corpus;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.RecordText;
import org.lzseq.output.HitWriter;
import org.lzseq.output.TabixBed;
import org.lzseq.output.report.ReportPage;
import org.lzseq.output.report.Survey;
import org.lzseq.primitive.LongCursor;
import org.lzseq.primitive.Names;
import org.lzseq.search.ListAsFound;
import org.lzseq.search.RecordLists;
import org.lzseq.search.Search;
import org.lzseq.search.SearchOptions;
import org.lzseq.sequence.RecordTable;
import org.lzseq.source.Sources;

/**
 * One or more memory-mapped indexes, searched as one collection. Records and input files are numbered from 0, through
 * all of them in order. Any number of threads may query it at once.
 *
 * <p>Opening checks only the metadata. Any method that then trips over damage throws {@link
 * UncheckedDamagedIndexException}. Damage may also give wrong results without an exception, which only {@link #verify}
 * rules out. After {@link #close}, every other method throws {@link IllegalStateException}.
 *
 * <p>A search throws {@link IllegalArgumentException} if the settings of its query do not go together, or do not suit the
 * alphabet. What a consumer, listener or output stream throws reaches the caller unchanged.
 */
public final class LzIndex implements AutoCloseable {
    /** Null once closed. */
    private volatile @Nullable Boundary boundary;

    LzIndex(Corpus corpus) {
        this.boundary = new Boundary(corpus);
    }

    /**
     * Opens index files.
     *
     * @throws DamagedIndexException if an index is cut off or its metadata is damaged
     * @throws IndexTooOldException if this release no longer reads the format of an index
     * @throws IndexTooNewException if an index has the format of a later release
     * @throws IOException if a file is unreadable or not an index, or nucleotides and proteins are mixed
     * @throws IllegalArgumentException if there are no files
     */
    public static LzIndex open(Path... indexes) throws IOException {
        return new LzIndex(Boundary.open(List.of(indexes), index -> new Corpus.Member(Sources.openIndex(index), null)));
    }

    /**
     * Opens index files and sequence files. For a sequence file it takes the {@code .lzi} beside it, if that was built
     * from the file as it is now, and otherwise has the builder make a temporary index.
     *
     * @throws DamagedIndexException if an index is cut off or its metadata is damaged
     * @throws IndexTooOldException if this release no longer reads the format of an index
     * @throws IndexTooNewException if an index has the format of a later release
     * @throws IOException if a file is unreadable or malformed, or nucleotides and proteins are mixed
     * @throws IllegalArgumentException if there are no files
     */
    public static LzIndex openOrBuild(List<Path> files, IndexBuilder builder) throws IOException {
        return new LzIndex(Boundary.open(files, file -> Sources.resolve(file, builder.options)));
    }

    /** Returns the kind of sequence. */
    public Alphabet alphabet() {
        return Alphabet.of(corpus().type());
    }

    /** Returns the number of records. */
    public int recordCount() {
        return corpus().recordCount();
    }

    /** Returns the number of input files. */
    public int fileCount() {
        return corpus().fileCount();
    }

    /**
     * Returns the first word of a record's header. Bytes that are not UTF-8 become the characters U+DC80 to U+DCFF.
     *
     * @throws IndexOutOfBoundsException if there is no such record
     */
    public String name(int record) {
        Corpus corpus = corpusWith(record);
        return boundary().get(() -> Names.decode(corpus.name(record)));
    }

    /**
     * Returns a record's whole header, without its {@code >} or {@code @}.
     *
     * @throws IndexOutOfBoundsException if there is no such record
     */
    public String header(int record) {
        Corpus corpus = corpusWith(record);
        return boundary().get(() -> Names.decode(corpus.header(record)));
    }

    /**
     * Returns the number of residues in a record.
     *
     * @throws IndexOutOfBoundsException if there is no such record
     */
    public long length(int record) {
        Corpus corpus = corpusWith(record);
        return boundary().get(() -> corpus.length(record));
    }

    /**
     * Tells whether a record was indexed as circular.
     *
     * @throws IndexOutOfBoundsException if there is no such record
     */
    public boolean isCircular(int record) {
        Corpus corpus = corpusWith(record);
        return boundary().get(() -> corpus.isCircular(record));
    }

    /**
     * Returns the number of the input file that a record came from.
     *
     * @throws IndexOutOfBoundsException if there is no such record
     */
    public int fileOf(int record) {
        Corpus corpus = corpusWith(record);
        return boundary().get(() -> corpus.fileOf(record));
    }

    /**
     * Returns an input file's name, as it was given.
     *
     * @throws IndexOutOfBoundsException if there is no such file
     */
    public String fileName(int file) {
        Corpus corpus = corpus();
        Objects.checkIndex(file, corpus.fileCount());
        return boundary().get(() -> corpus.fileName(file));
    }

    /**
     * Returns the record with a name, if there is one.
     *
     * @throws IllegalArgumentException if several records have the name
     */
    public OptionalInt find(String name) {
        Corpus corpus = corpus();
        byte[] bytes = Names.encode(name);
        int record = boundary().get(() -> corpus.find(bytes));
        if (record == RecordTable.REPEATED) {
            throw new UsageException("several records are named " + Names.quote(name));
        }
        return record < 0 ? OptionalInt.empty() : OptionalInt.of(record);
    }

    /**
     * Returns letters of a record as they were read. In a circular record the end may pass the origin.
     *
     * @throws IndexOutOfBoundsException if there is no such record, or the range is not within it
     * @throws ArithmeticException if the range is too long for an array
     */
    public byte[] extract(int record, long start, long end) {
        Boundary open = boundary();
        CorpusReader reader = corpusWith(record).borrow();
        RecordText text = open.get(() -> {
            RecordText moved = new RecordText(reader);
            moved.moveTo(record);
            return moved;
        });
        Objects.checkFromToIndex(start, end, text.isCircular() ? 2 * text.length() : text.length());
        byte[] letters = new byte[Math.toIntExact(end - start)];
        return open.get(() -> {
            text.read(start, letters.length, false, letters, 0);
            open.corpus().giveBack(reader);
            return letters;
        });
    }

    /**
     * As {@link #extract(int, long, long)}, for the record with a name.
     *
     * @throws IllegalArgumentException unless exactly one record has the name
     * @throws IndexOutOfBoundsException if the range is not within the record
     */
    public byte[] extract(String name, long start, long end) {
        return extract(named(name), start, end);
    }

    /**
     * Returns all the letters of the record with a name.
     *
     * @throws IllegalArgumentException unless exactly one record has the name
     * @throws ArithmeticException if the record is too long for an array
     */
    public byte[] extract(String name) {
        int record = named(name);
        return extract(record, 0, length(record));
    }

    /** Returns a new writer of regions. */
    public Extractor extractor() {
        return new Extractor(boundary());
    }

    /**
     * Returns the hits as values, in the order of {@link #locate}. The patterns are checked now; the search runs as the
     * stream is read, a little ahead of it. Close the stream, or read it to its end, to free its threads and temporary
     * files. While it is read, failed I/O is an {@link UncheckedIOException}.
     *
     * @throws BadPatternException if a pattern is malformed or does not suit the alphabet
     * @throws IOException if the batch is too large
     */
    public Stream<Match> matches(Query query) throws IOException {
        Boundary open = boundary();
        return open.search(
                query,
                (corpus, kind) -> MatchSpliterator.stream(
                        open,
                        Search.forHits(corpus, kind.methods(), query.options(false)),
                        kind.columns(),
                        query.motifs()));
    }

    /**
     * Hands over the hits on the calling thread: by pattern, record, start, end and strand, or sorted by position.
     *
     * @throws BadPatternException if a pattern is malformed or does not suit the alphabet
     * @throws IOException if the batch is too large, or temporary files fail
     */
    public void locate(Query query, Consumer<Hit> consumer) throws IOException {
        Consumer<Hit> target = Callbacks.consumer(consumer);
        Boundary open = boundary();
        open.hits(query, false, (corpus, search, columns) -> {
            CorpusReader reader = corpus.borrow();
            Hit hit = new Hit(open, search.keys(), columns, new RecordText(reader));
            LongCursor keys = search.hits();
            for (long key = keys.next(); key != LongCursor.END; key = keys.next()) {
                hit.set(key);
                target.accept(hit);
            }
            corpus.giveBack(reader);
        });
    }

    /**
     * Writes the table of {@code lzseq locate}, rendered on all threads.
     *
     * @param mismatches whether to add that column
     * @param context how many letters to give on each side, or -1 to leave those columns out
     * @throws BadPatternException if a pattern is malformed or does not suit the alphabet
     * @throws IOException if the batch is too large, or writing fails
     * @throws IllegalArgumentException unless the context is from -1 to 1,000,000
     */
    public void writeTable(Query query, boolean mismatches, int context, OutputStream out) throws IOException {
        Checks.range(Setting.CONTEXT, context, -1, HitWriter.LARGEST_CONTEXT);
        OutputStream target = Callbacks.output(out);
        Boundary open = boundary();
        open.hits(
                query,
                mismatches,
                (corpus, search, columns) -> HitWriter.writeTable(corpus, search, columns, context, target));
    }

    /**
     * Writes the hits as BED6, with the mismatches as the score.
     *
     * @throws BadPatternException if a pattern is malformed or does not suit the alphabet
     * @throws IOException if the batch is too large, or writing fails
     */
    public void writeBed(Query query, OutputStream out) throws IOException {
        OutputStream target = Callbacks.output(out);
        Boundary open = boundary();
        open.hits(query, false, (corpus, search, columns) -> HitWriter.writeBed(corpus, search, columns, target));
    }

    /**
     * Writes BED sorted by position as BGZF, and its tabix index beside it: {@code .tbi} or, if a hit ends past 2^29,
     * {@code .csi}. Older indexes are removed. Where there can be none, it warns.
     *
     * @throws BadPatternException if a pattern is malformed or does not suit the alphabet
     * @throws IOException if the batch is too large, or writing fails
     */
    public void writeTabixBed(Query query, Path file, Listener listener) throws IOException {
        Consumer<String> warnings = Callbacks.consumer(listener::warning);
        Boundary open = boundary();
        open.hits(
                query.sortByPosition(true),
                false,
                (corpus, search, columns) ->
                        TabixBed.write(file, corpus, search, columns, query.options(false).temporaryFolder, warnings));
    }

    /**
     * Writes a self-contained HTML page about the hits, whose size does not grow with their number.
     *
     * @throws BadPatternException if a pattern is malformed or does not suit the alphabet
     * @throws IOException if the batch is too large, or writing fails
     */
    public void writeReport(Query query, String title, OutputStream out) throws IOException {
        Objects.requireNonNull(out, "out");
        SearchOptions options =
                query.sortByPosition(true).maxHits(Long.MAX_VALUE).options(false);
        String page = boundary()
                .search(query, (corpus, kind) -> ReportPage.render(Survey.of(corpus, kind.methods(), options), title));
        out.write(page.getBytes(UTF_8));
    }

    /**
     * Returns the number of hits of each pattern. {@link Query#maxHits} plays no part.
     *
     * @throws BadPatternException if a pattern is malformed or does not suit the alphabet
     * @throws IOException if the batch is too large, or temporary files fail
     */
    public long[] count(Query query) throws IOException {
        return boundary().search(query, (corpus, kind) -> Search.count(corpus, kind.methods(), query.options(false)));
    }

    /**
     * Lists the records or files that hold each pattern, in index order, without counting.
     *
     * @throws BadPatternException if a pattern is malformed or does not suit the alphabet
     * @throws IOException if the batch is too large, or temporary files fail
     */
    public void list(Query query, HolderConsumer consumer) throws IOException {
        HolderConsumer rows = Callbacks.rows(consumer, listed(query));
        Boundary open = boundary();
        open.run(query, (corpus, kind) -> RecordLists.list(corpus, kind.methods(), query.options(true), rows::accept));
    }

    /**
     * Lists them in index order, with their exact numbers of hits.
     *
     * @throws BadPatternException if a pattern is malformed or does not suit the alphabet
     * @throws IOException if the batch is too large, or temporary files fail
     */
    public void listCounts(Query query, HolderConsumer consumer) throws IOException {
        HolderConsumer rows = Callbacks.rows(consumer, listed(query));
        Boundary open = boundary();
        open.run(
                query,
                (corpus, kind) -> RecordLists.count(corpus, kind.methods(), query.options(false), 0, rows::accept));
    }

    /**
     * Lists, for each pattern, those with the most hits: by count, then in index order.
     *
     * @throws BadPatternException if a pattern is malformed or does not suit the alphabet
     * @throws IOException if the batch is too large, or temporary files fail
     * @throws IllegalArgumentException if {@code top} is below 1
     */
    public void listTop(Query query, int top, HolderConsumer consumer) throws IOException {
        Checks.range(Setting.TOP, top, 1, Integer.MAX_VALUE);
        HolderConsumer rows = Callbacks.rows(consumer, listed(query));
        Boundary open = boundary();
        open.run(
                query,
                (corpus, kind) -> RecordLists.count(corpus, kind.methods(), query.options(false), top, rows::accept));
    }

    /**
     * Hands over each record or file once, the moment it is found, working on the calling thread alone.
     *
     * @throws BadPatternException if a pattern is malformed or does not suit the alphabet
     * @throws IOException if the batch is too large, or temporary files fail
     */
    public void listAsFound(Query query, HolderPredicate consumer) throws IOException {
        HolderPredicate rows = Callbacks.predicate(consumer, listed(query));
        Boundary open = boundary();
        open.run(
                query,
                (corpus, kind) -> ListAsFound.list(
                        corpus, kind.methods(), query.threads(1).options(true), rows::accept));
    }

    /** Describes each of the index files. */
    public List<IndexInfo> info() throws IOException {
        Corpus corpus = boundary().call(corpus()::parsed);
        List<IndexInfo> all = new ArrayList<>();
        for (int source = 0; source < corpus.sourceCount(); source++) {
            all.add(new IndexInfo(corpus.index(source)));
        }
        return all;
    }

    /**
     * Checks every byte against its checksum.
     *
     * @throws DamagedIndexException naming the first damaged section
     */
    public void verify(Listener listener) throws IOException {
        boundary().verify(listener::progress);
    }

    /**
     * Lets go of the indexes. No file is held open, and Java unmaps a file only once nothing uses it, so this is safe at
     * any time: searches, streams and extractors that have begun go on. Closing again does nothing.
     */
    @Override
    public void close() {
        boundary = null;
    }

    Boundary boundary() {
        Boundary open = boundary;
        if (open == null) {
            throw new IllegalStateException("the index is closed");
        }
        return open;
    }

    Corpus corpus() {
        return boundary().corpus();
    }

    /** Returns the corpus, having checked that it has a record. */
    private Corpus corpusWith(int record) {
        Corpus corpus = corpus();
        Objects.checkIndex(record, corpus.recordCount());
        return corpus;
    }

    /** Returns the number of records or files that a listing chooses from. */
    private int listed(Query query) {
        return query.options(true).byFile ? fileCount() : recordCount();
    }

    private int named(String name) {
        return find(name).orElseThrow(() -> new UsageException("no record is named " + Names.quote(name)));
    }
}
