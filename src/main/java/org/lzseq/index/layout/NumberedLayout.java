package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.primitive.IntList;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.EliasFano;
import org.lzseq.succinct.Mapping;
import org.lzseq.succinct.PackedArray;

/**
 * What the papers' layouts share: the bit-coded trie, {@code ids} by node, and {@code positions}, the starts of the
 * phrases in text order. They find a phrase's neighbours by adding or taking one from its id.
 *
 * <p>Each such layout supplies the mappings between ids, nodes and ranks, stored or computed.
 */
final class NumberedLayout implements Layout {
    /** The sections that all of them have. */
    record Shared(PhraseTrie trie, PackedArray ids, EliasFano positions) {
        Shared(Sections sections) {
            this(new BitCodedTrie(sections), new PackedArray(sections, "ids"), new EliasFano(sections, "positions"));
        }

        static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
            BitCodedTrie.write(file, phrases);
            phrases.write(file, "ids", phrases.idsByNode());
            EliasFano.write(file, "positions", phrases.starts(), phrases.textLength());
        }
    }

    private final Shared shared;
    private final ReverseOrder reversed;
    private final Mapping nodeOfRank;
    private final Mapping nodeOfId;
    private final Mapping rankOfNode;
    private final Mapping next;
    private final Mapping previous;
    private final IntList ids = new IntList();

    /** A layout is its four ways between a phrase's numbers, besides the ids of nodes. */
    NumberedLayout(
            Shared shared,
            ReverseOrder reversed,
            Mapping nodeOfRank,
            Mapping idOfRank,
            Mapping nodeOfId,
            Mapping rankOfId) {
        this.shared = shared;
        this.reversed = reversed;
        this.nodeOfRank = nodeOfRank;
        this.nodeOfId = nodeOfId;
        this.rankOfNode = shared.ids().then(rankOfId);
        this.next = idOfRank.then(Mapping.plus(1)).then(nodeOfId);
        this.previous = shared.ids().then(Mapping.plus(-1)).then(rankOfId);
    }

    @Override
    public PhraseTrie trie() {
        return shared.trie();
    }

    @Override
    public ReverseOrder reversed() {
        return reversed;
    }

    @Override
    public Mapping nodes() {
        return nodeOfRank;
    }

    @Override
    public Mapping next() {
        return next;
    }

    @Override
    public Mapping previous() {
        return previous;
    }

    @Override
    public void toRanks(IntList nodes, byte[] phrases, IntList bounds) {
        if (reversed instanceof Xbw xbw) {
            xbw.ranksOf(phrases, bounds, nodes);
        } else {
            rankOfNode.apply(nodes);
        }
    }

    @Override
    public void starts(IntList nodes, long[] positions) {
        ids.copyOf(nodes);
        shared.ids().apply(ids);
        for (int i = 0; i < ids.size(); i++) {
            positions[i] = ids.get(i) - 1L;
        }
        shared.positions().select(positions, ids.size());
    }

    @Override
    public void cover(long[] stretches, int count, IntList nodes, IntList bounds) {
        nodes.clear();
        bounds.clear();
        for (int i = 0; i < count; i++) {
            bounds.add(nodes.size());
            long first = shared.positions().rank(stretches[2 * i] + 1);
            long last = Math.min(
                    shared.positions().rank(stretches[2 * i + 1]), first + stretches[2 * i + 1] - stretches[2 * i]);
            for (long id = first; id <= last; id++) {
                nodes.add((int) id);
            }
        }
        bounds.add(nodes.size());
        nodeOfId.apply(nodes);
    }
}
