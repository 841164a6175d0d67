package org.lzseq.output;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.lzseq.index.Corpus;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.RecordText;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.work.Workers;

/** Renders pages of output on all threads and hands them on in order, with only a few in memory. */
final class Pages {
    /** Fills a page, on any thread. */
    @FunctionalInterface
    interface Renderer {
        void render(RecordText records, ByteBuilder page) throws IOException;
    }

    /** Takes a filled page, on the thread that added it. */
    @FunctionalInterface
    interface Printer {
        void print(ByteBuilder page) throws IOException;
    }

    /** A page's bytes and the view of the records that fills them, both used again and again. */
    private record PageBuffer(CorpusReader reader, RecordText records, ByteBuilder page) {}

    private record Rendered(PageBuffer buffer, Printer printer) {}

    private final Corpus corpus;
    private final Workers.TaskQueue<Rendered> tasks;
    private final Deque<PageBuffer> idle = new ArrayDeque<>();

    Pages(Corpus corpus, Workers workers) {
        this.corpus = corpus;
        this.tasks = workers.newQueue();
    }

    void add(Renderer renderer, Printer printer) throws IOException {
        PageBuffer buffer = idle.isEmpty() ? newBuffer() : idle.pop();
        tasks.add(() -> {
            buffer.page().truncate(0);
            renderer.render(buffer.records(), buffer.page());
            return new Rendered(buffer, printer);
        });
        if (tasks.isFull()) {
            printOldest();
        }
    }

    private PageBuffer newBuffer() {
        CorpusReader reader = corpus.borrow();
        return new PageBuffer(reader, new RecordText(reader), new ByteBuilder());
    }

    private void printOldest() throws IOException {
        Rendered oldest = tasks.take();
        oldest.printer().print(oldest.buffer().page());
        idle.push(oldest.buffer());
    }

    /** Prints every page that has been added. More may follow. */
    void finish() throws IOException {
        while (!tasks.isEmpty()) {
            printOldest();
        }
        idle.forEach(buffer -> corpus.giveBack(buffer.reader()));
        idle.clear();
    }
}
