package org.lzseq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.lzseq.failure.Checks;
import org.lzseq.failure.UsageException;
import org.lzseq.index.Corpus;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.RecordText;
import org.lzseq.kind.PatternKind;
import org.lzseq.output.HitWriter;
import org.lzseq.output.TabixBed;
import org.lzseq.output.report.ReportPage;
import org.lzseq.output.report.Survey;
import org.lzseq.primitive.LongCursor;
import org.lzseq.search.ListAsFound;
import org.lzseq.search.RecordLists;
import org.lzseq.search.Search;
import org.lzseq.search.SearchOptions;
import org.lzseq.search.plan.SearchMethods;
import org.lzseq.sequence.Names;
import org.lzseq.sequence.RecordTable;
import org.lzseq.source.Sources;

/**
 * One or more memory-mapped indexes, searched as one collection. Records and input files are numbered from 0, through
 * all of them in order. Any number of threads may query it at once.
 *
 * <p>It holds no open file: the mappings go when it is collected. Opening checks only the metadata, so a query on a
 * damaged index may throw an unchecked exception; {@link #verify} tells whether that is the cause.
 */
public final class LzIndex {
    final Corpus corpus;

    LzIndex(Corpus corpus) {
        this.corpus = corpus;
    }

    /** Opens index files. */
    public static LzIndex open(Path... indexes) throws IOException {
        List<Corpus.Member> sources = new ArrayList<>();
        for (Path index : indexes) {
            sources.add(new Corpus.Member(Sources.openIndex(index), null));
        }
        return of(sources);
    }

    /**
     * Opens index files and sequence files. For a sequence file it takes the {@code .lzi} beside it, if that was built
     * from the file as it is now, and otherwise has the builder make a temporary index.
     */
    public static LzIndex openOrBuild(List<Path> files, IndexBuilder builder) throws IOException {
        List<Corpus.Member> sources = new ArrayList<>();
        for (Path file : files) {
            sources.add(Sources.resolve(file, builder.options));
        }
        return of(sources);
    }

    private static LzIndex of(List<Corpus.Member> sources) throws IOException {
        Checks.range("the number of indexes", sources.size(), 1, Integer.MAX_VALUE);
        return new LzIndex(new Corpus(sources, false));
    }

    /** Returns the kind of sequence. */
    public Alphabet alphabet() {
        return Alphabet.of(corpus.residues());
    }

    /** Returns the number of records. */
    public int recordCount() {
        return corpus.recordCount();
    }

    /** Returns the first word of a record's header. Bytes that are not UTF-8 become the characters U+DC80 to U+DCFF. */
    public String name(int record) {
        return Names.decode(corpus.name(checked(record)));
    }

    /** Returns a record's whole header, without its {@code >} or {@code @}. */
    public String header(int record) {
        return Names.decode(corpus.header(checked(record)));
    }

    /** Returns the number of residues in a record. */
    public long length(int record) {
        return corpus.length(checked(record));
    }

    /** Tells whether a record was indexed as circular. */
    public boolean isCircular(int record) {
        return corpus.isCircular(checked(record));
    }

    /** Returns the number of the input file that a record came from. */
    public int fileOf(int record) {
        return corpus.fileOf(checked(record));
    }

    /** Returns an input file's name, as it was given. */
    public String fileName(int file) {
        return corpus.fileName(Objects.checkIndex(file, corpus.fileCount()));
    }

    /** Returns the record with a name, if there is one. Throws {@link IllegalArgumentException} if there are several. */
    public OptionalInt find(String name) {
        int record = corpus.find(Names.encode(name));
        if (record == RecordTable.REPEATED) {
            throw new UsageException("several records are named " + Names.quote(name));
        }
        return record < 0 ? OptionalInt.empty() : OptionalInt.of(record);
    }

    /** Returns letters of a record as they were read. In a circular record the end may pass the origin. */
    public byte[] extract(int record, long start, long end) {
        CorpusReader reader = corpus.borrow();
        RecordText text = new RecordText(reader);
        text.moveTo(checked(record));
        Objects.checkFromToIndex(start, end, text.isCircular() ? 2 * text.length() : text.length());
        byte[] letters = new byte[Math.toIntExact(end - start)];
        text.read(start, letters.length, false, letters, 0);
        corpus.giveBack(reader);
        return letters;
    }

    /** Returns a new writer of regions. */
    public Extractor extractor() {
        return new Extractor(corpus);
    }

    /** Hands over the hits on the calling thread: by pattern, record, start, end and strand, or sorted by position. */
    public void locate(Query query, Consumer<Hit> consumer) throws IOException {
        try (Search search = searchHits(methods(query), query)) {
            CorpusReader reader = corpus.borrow();
            Hit hit = new Hit(search.keys(), new RecordText(reader));
            LongCursor keys = search.hits();
            for (long key = keys.next(); key != LongCursor.END; key = keys.next()) {
                hit.set(key);
                consumer.accept(hit);
            }
            corpus.giveBack(reader);
        }
    }

    /**
     * Writes the table of {@code lzseq locate}, rendered on all threads.
     *
     * @param mismatches whether to add that column
     * @param context how many letters to give on each side, or -1 to leave those columns out
     */
    public void writeTable(Query query, boolean mismatches, int context, OutputStream out) throws IOException {
        Checks.range("--context", context, -1, HitWriter.LARGEST_CONTEXT);
        PatternKind kind = query.compile(corpus, mismatches);
        try (Search search = searchHits(kind.methods(), query)) {
            HitWriter.writeTable(corpus, search, kind.columns(), context, out);
        }
    }

    /** Writes the hits as BED6, with the mismatches as the score. */
    public void writeBed(Query query, OutputStream out) throws IOException {
        PatternKind kind = query.compile(corpus, false);
        try (Search search = searchHits(kind.methods(), query)) {
            HitWriter.writeBed(corpus, search, kind.columns(), out);
        }
    }

    /** Writes BED sorted by position as BGZF, and its tabix index beside it. Where there can be none, it warns. */
    public void writeTabixBed(Query query, Path file, Listener listener) throws IOException {
        PatternKind kind = query.compile(corpus, false);
        try (Search search = searchHits(kind.methods(), query.sortByPosition(true))) {
            TabixBed.write(
                    file, corpus, search, kind.columns(), query.options(false).temporaryFolder, listener::warning);
        }
    }

    /** Writes a self-contained HTML page about the hits, whose size does not grow with their number. */
    public void writeReport(Query query, String title, OutputStream out) throws IOException {
        SearchOptions options =
                query.sortByPosition(true).maxHits(Long.MAX_VALUE).options(false);
        out.write(ReportPage.render(Survey.of(corpus, methods(query), options), title)
                .getBytes(UTF_8));
    }

    private SearchMethods methods(Query query) throws IOException {
        return query.compile(corpus, false).methods();
    }

    private Search searchHits(SearchMethods methods, Query query) throws IOException {
        return Search.forHits(corpus, methods, query.options(false));
    }

    /** Returns the number of hits of each pattern. {@link Query#maxHits} plays no part. */
    public long[] count(Query query) throws IOException {
        return Search.count(corpus, methods(query), query.options(false));
    }

    /** Lists the records or files that hold each pattern, in index order, without counting. */
    public void list(Query query, HolderConsumer consumer) throws IOException {
        RecordLists.list(corpus, methods(query), query.options(true), consumer::accept);
    }

    /** Lists them in index order, with their exact numbers of hits. */
    public void listCounts(Query query, HolderConsumer consumer) throws IOException {
        RecordLists.count(corpus, methods(query), query.options(false), 0, consumer::accept);
    }

    /** Lists, for each pattern, those with the most hits: by count, then in index order. */
    public void listTop(Query query, int top, HolderConsumer consumer) throws IOException {
        Checks.range("--top", top, 1, Integer.MAX_VALUE);
        RecordLists.count(corpus, methods(query), query.options(false), top, consumer::accept);
    }

    /** Hands over each record or file once, the moment it is found, working on the calling thread alone. */
    public void listAsFound(Query query, HolderPredicate consumer) throws IOException {
        ListAsFound.list(corpus, methods(query), query.threads(1).options(true), consumer::accept);
    }

    /** Describes each of the index files. */
    public List<IndexInfo> info() throws IOException {
        List<IndexInfo> all = new ArrayList<>();
        for (int source = 0; source < corpus.sourceCount(); source++) {
            all.add(new IndexInfo(corpus.index(source)));
        }
        return all;
    }

    /** Checks every byte against its checksum, and throws an exception that names the first damaged section. */
    public void verify(Listener listener) throws IOException {
        for (int source = 0; source < corpus.sourceCount(); source++) {
            corpus.index(source).file().verify(listener::progress);
        }
    }

    private int checked(int record) {
        return Objects.checkIndex(record, corpus.recordCount());
    }
}
