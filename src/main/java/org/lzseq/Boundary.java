package org.lzseq;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lzseq.failure.Checks;
import org.lzseq.failure.DamageFailure;
import org.lzseq.failure.Failures;
import org.lzseq.failure.IndexFailure;
import org.lzseq.failure.PatternFailure;
import org.lzseq.failure.UsageException;
import org.lzseq.index.Corpus;
import org.lzseq.kind.PatternKind;
import org.lzseq.output.HitColumns;
import org.lzseq.search.Search;
import org.lzseq.search.SearchOptions;
import org.lzseq.store.IndexFile;
import org.lzseq.work.Progress;

/**
 * Stands between the API and the internal packages, and decides what a failure means. Internal exceptions become the
 * public ones. Queries do not test checksums, so damage may surface as any unchecked exception; the checksums are then
 * tested, to tell a damaged index from a bug. A bug passes on unchanged, and so does whatever the caller's own code throws.
 */
final class Boundary {
    /** Internal work that returns something. */
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    /** Internal work that returns nothing. */
    @FunctionalInterface
    interface Action {
        void run() throws IOException;
    }

    /** A search that returns something. */
    @FunctionalInterface
    interface SearchWork<T> {
        T run(Corpus corpus, PatternKind kind) throws IOException;
    }

    /** A search that hands over its results as it goes. */
    @FunctionalInterface
    interface SearchAction {
        void run(Corpus corpus, PatternKind kind) throws IOException;
    }

    /** Does something with the hits of a search, which is closed afterwards. */
    @FunctionalInterface
    interface HitAction {
        void run(Corpus corpus, Search search, HitColumns columns) throws IOException;
    }

    /** Finds or builds the index behind a file. */
    @FunctionalInterface
    interface Opener {
        Corpus.Member open(Path file) throws IOException;
    }

    private final Corpus corpus;

    Boundary(Corpus corpus) {
        this.corpus = corpus;
    }

    Corpus corpus() {
        return corpus;
    }

    /** Finds some indexes and joins them. Damage that shows this early is a checked exception. */
    static Corpus open(List<Path> files, Opener opener) throws IOException {
        try {
            List<Corpus.Member> members = new ArrayList<>();
            for (Path file : files) {
                members.add(opener.open(file));
            }
            Checks.range("the number of indexes", members.size(), 1, Integer.MAX_VALUE);
            try {
                return new Corpus(members, false);
            } catch (DamageFailure e) {
                List<String> names = members.stream()
                        .map(member -> member.index().file().name())
                        .toList();
                throw IndexFailure.unreadable(String.join(" or ", names), e);
            }
        } catch (IOException e) {
            throw published(e);
        }
    }

    <T> T call(Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (IOException e) {
            throw published(e);
        } catch (Callbacks.Thrown e) {
            throw e.original();
        } catch (UsageException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException | InternalError e) {
            blameDamage(e);
            throw e;
        }
    }

    void run(Action action) throws IOException {
        call(() -> {
            action.run();
            return true;
        });
    }

    /** Parses the patterns of a query, and searches for them. */
    <T> T search(Query query, SearchWork<T> work) throws IOException {
        Objects.requireNonNull(query, "query");
        return call(() -> work.run(corpus, query.compile(corpus, false)));
    }

    /** As {@link #search}, with nothing to return. */
    void run(Query query, SearchAction action) throws IOException {
        Objects.requireNonNull(query, "query");
        run(() -> action.run(corpus, query.compile(corpus, false)));
    }

    /** Searches for hits. With {@code showMismatches}, a table has that column even if none are allowed. */
    void hits(Query query, boolean showMismatches, HitAction action) throws IOException {
        SearchOptions options = query.options(false);
        run(() -> {
            PatternKind kind = query.compile(corpus, showMismatches);
            try (Search search = Search.forHits(corpus, kind.methods(), options)) {
                action.run(corpus, search, kind.columns());
            }
        });
    }

    /** As {@link #call}, for methods that declare no exception. */
    <T> T get(Work<T> work) {
        try {
            return call(work);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Tests every checksum. */
    void verify(Progress progress) throws IOException {
        for (int source = 0; source < corpus.sourceCount(); source++) {
            IndexFile file = corpus.index(source).file();
            try {
                file.verify(progress);
            } catch (IOException e) {
                throw published(e);
            } catch (InternalError e) {
                // This is how the JVM reports a mapped page that the file no longer has.
                throw published(IndexFailure.corrupt(file.name(), "cut off or unreadable since it was opened"));
            }
        }
    }

    /** Throws if a checksum fails, with the symptom as the cause. */
    private void blameDamage(Throwable symptom) {
        try {
            verify(Progress.SILENT);
        } catch (IOException damage) {
            throw new UncheckedDamagedIndexException(Failures.reason(damage), symptom);
        }
    }

    private static IOException published(IOException e) {
        if (e instanceof IndexFailure failure) {
            return switch (failure.kind()) {
                case CORRUPT -> new DamagedIndexException(e);
                case TOO_OLD -> new IndexTooOldException(e);
                case TOO_NEW -> new IndexTooNewException(e);
            };
        }
        return e instanceof PatternFailure ? new BadPatternException(e) : e;
    }
}
