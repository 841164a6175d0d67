package org.lzseq;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.RecordText;
import org.lzseq.output.HitColumns;
import org.lzseq.primitive.LongCursor;
import org.lzseq.primitive.Names;
import org.lzseq.search.Search;

/**
 * The hits of one search, pulled one at a time as matches. The search starts at the first pull. It is closed after the
 * last hit, on a failure, or when the stream is closed, whichever comes first.
 */
final class MatchSpliterator extends Spliterators.AbstractSpliterator<Match> {
    private final Boundary boundary;
    private final Search search;
    private final List<Motif> motifs;
    private final CorpusReader reader;
    private final Hit hit;
    private @Nullable LongCursor keys;
    private boolean exhausted;
    private boolean closed;

    /** The record of the last match, whose name the next matches in it share. */
    private int record = -1;

    private String recordName = "";

    private MatchSpliterator(Boundary boundary, Search search, HitColumns columns, List<Motif> motifs) {
        super(Long.MAX_VALUE, ORDERED | NONNULL | IMMUTABLE);
        this.boundary = boundary;
        this.search = search;
        this.motifs = motifs;
        this.reader = boundary.corpus().borrow();
        this.hit = new Hit(boundary, search.keys(), columns, new RecordText(reader));
    }

    /** Returns a stream that owns the search. */
    static Stream<Match> stream(Boundary boundary, Search search, HitColumns columns, List<Motif> motifs) {
        MatchSpliterator matches = new MatchSpliterator(boundary, search, columns, motifs);
        return StreamSupport.stream(matches, false).onClose(matches::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super Match> action) {
        if (exhausted) {
            return false;
        }
        if (closed) {
            throw new IllegalStateException("the stream of matches is closed");
        }
        boolean found = false;
        try {
            Optional<Match> next = boundary.get(this::next);
            exhausted = next.isEmpty();
            next.ifPresent(action);
            found = !exhausted;
            return found;
        } finally {
            if (!found) {
                close();
            }
        }
    }

    private Optional<Match> next() throws IOException {
        if (keys == null) {
            keys = search.hits();
        }
        long key = keys.next();
        if (key == LongCursor.END) {
            boundary.corpus().giveBack(reader);
            return Optional.empty();
        }
        hit.set(key);
        if (hit.record() != record) {
            record = hit.record();
            recordName = Names.decode(boundary.corpus().name(record));
        }
        return Optional.of(new Match(hit, motifs.get(hit.motif()), recordName));
    }

    private void close() {
        if (!closed) {
            closed = true;
            try {
                search.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
    }
}
