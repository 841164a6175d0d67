package org.lzseq.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.lzseq.index.Corpus;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.RecordText;
import org.lzseq.store.Workers;

/** Renders pages of output on all threads and writes them in order, with only a few in memory. */
final class Pages {
    /** Fills a page. */
    @FunctionalInterface
    interface Renderer {
        void render(RecordText records, ByteBuilder page) throws IOException;
    }

    /** A buffer and the view of the records that goes with it, both used again and again. */
    private record Desk(CorpusReader reader, RecordText records, ByteBuilder page) {}

    private final Corpus corpus;
    private final OutputStream out;
    private final Workers.Line<Desk> line;
    private final Deque<Desk> idle = new ArrayDeque<>();

    Pages(Corpus corpus, Workers workers, OutputStream out) {
        this.corpus = corpus;
        this.out = out;
        this.line = workers.newLine();
    }

    void add(Renderer renderer) throws IOException {
        Desk desk = idle.isEmpty() ? newDesk() : idle.pop();
        line.add(() -> {
            renderer.render(desk.records(), desk.page());
            return desk;
        });
        if (line.isFull()) {
            writeOldest();
        }
    }

    private Desk newDesk() {
        CorpusReader reader = corpus.borrow();
        return new Desk(reader, new RecordText(reader), new ByteBuilder());
    }

    private void writeOldest() throws IOException {
        Desk desk = line.take();
        desk.page().drainTo(out);
        idle.push(desk);
    }

    void finish() throws IOException {
        while (!line.isEmpty()) {
            writeOldest();
        }
        idle.forEach(desk -> corpus.giveBack(desk.reader()));
        idle.clear();
    }
}
