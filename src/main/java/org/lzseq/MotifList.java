package org.lzseq;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** An unmodifiable list of motifs, as a list of names and one of patterns. A motif is made when it is asked for. */
final class MotifList extends AbstractList<Motif> implements RandomAccess {
    final List<String> names;
    final List<String> patterns;

    /** Keeps the lists, which must not change. */
    MotifList(List<String> names, List<String> patterns) {
        this.names = names;
        this.patterns = patterns;
    }

    static MotifList copyOf(List<Motif> motifs) {
        return motifs instanceof MotifList list
                ? list
                : new MotifList(
                        motifs.stream().map(Motif::name).toList(),
                        motifs.stream().map(Motif::pattern).toList());
    }

    @Override
    public Motif get(int index) {
        return new Motif(names.get(index), patterns.get(index));
    }

    @Override
    public int size() {
        return names.size();
    }
}
