package org.lzseq.index;

import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Failures;
import org.lzseq.index.layout.Layout;
import org.lzseq.index.layout.PhraseTrie;
import org.lzseq.primitive.IntList;

/**
 * Recovers stretches of the text from the phrases, of which the index has the only copy. It finds the phrases that
 * cover each stretch, spells them from the trie and copies out the part wanted. Stretches wait in a batch, which lies
 * in one part and fits in the cache.
 */
final class PhraseDecoder {
    private static final int BATCH_SYMBOLS = 1 << 15;
    private static final int BATCH_STRETCHES = 128;
    private static final int PHRASES_AHEAD = 128;

    /** How far before a stretch, beyond one phrase, its cover may start. */
    private static final int LEAD = 128;

    private final long[] stretches = new long[2 * BATCH_STRETCHES];
    private final int[] targets = new int[BATCH_STRETCHES];
    private final long[] starts = new long[BATCH_STRETCHES];
    private final IntList nodes = new IntList();
    private final IntList bounds = new IntList();
    private final IntList firstNodes = new IntList();
    private byte[] phrases = new byte[0];
    private @Nullable PartReader part;
    private int count;
    private int symbols;

    /** Takes a stretch of parsed text, which is in the array once {@link #finish} has been called. */
    void add(CorpusReader reader, long from, long to, byte[] out, int at) {
        for (long position = from, end; position < to; position = end) {
            PartReader owner = reader.part(reader.corpus().partAt(position));
            if (owner != part || count == BATCH_STRETCHES || symbols >= BATCH_SYMBOLS) {
                finish(out);
                part = owner;
            }
            end = Math.min(Math.min(to, position + BATCH_SYMBOLS), owner.part().end());
            if (end <= position) {
                throw Failures.damaged("the parts do not cover the text");
            }
            stretches[2 * count] = position - owner.part().start();
            stretches[2 * count + 1] = end - owner.part().start();
            targets[count++] = at + (int) (position - from);
            symbols += (int) (end - position);
        }
    }

    void finish(byte[] out) {
        int waiting = count;
        count = 0;
        symbols = 0;
        if (part == null || waiting == 0) {
            return;
        }
        Layout layout = part.layout();
        PhraseTrie trie = layout.trie();
        layout.cover(stretches, waiting, nodes, bounds);
        firstNodes.clear();
        for (int i = 0; i < waiting; i++) {
            firstNodes.add(nodes.get(bounds.get(i)));
        }
        layout.starts(firstNodes, starts);
        if (phrases.length < LEAD + BATCH_SYMBOLS + 2 * trie.slack()) {
            phrases = new byte[LEAD + BATCH_SYMBOLS + 2 * trie.slack()];
        }
        for (int i = 0, warmed = 0; i < waiting; i++) {
            int offset = Math.toIntExact(stretches[2 * i] - starts[i]);
            int length = (int) (stretches[2 * i + 1] - stretches[2 * i]);
            for (int next = bounds.get(i), filled = 0; filled < offset + length; next++) {
                if (next == bounds.get(i + 1)) {
                    throw Failures.damaged("the phrases do not cover the text");
                }
                if (next >= warmed) {
                    warmed = Math.min(nodes.size(), next + PHRASES_AHEAD);
                    trie.warm(nodes, next, warmed);
                }
                filled += trie.decode(nodes.get(next), phrases, filled);
            }
            System.arraycopy(phrases, offset, out, targets[i], length);
        }
    }
}
