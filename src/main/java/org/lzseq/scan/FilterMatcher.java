package org.lzseq.scan;

import java.io.IOException;
import java.util.List;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.Segment;

/** Runs a {@link Filter} for each target in turn, and verifies the places that pass it. */
public final class FilterMatcher implements Matcher {
    private final List<Target> targets;
    private final List<Filter> filters;

    public FilterMatcher(List<Target> targets, Composition text) {
        this.targets = targets;
        this.filters =
                targets.stream().map(target -> Filter.of(target.shape(), text)).toList();
    }

    @Override
    public int reach() {
        return 1
                + targets.stream()
                        .mapToInt(target -> target.shape().maxLength)
                        .max()
                        .orElse(0);
    }

    @Override
    public void scan(byte[] text, int count, HitSink out) throws IOException {
        for (int i = 0; i < filters.size(); i++) {
            Target target = targets.get(i);
            Segment segment = filters.get(i).segment();
            Candidates candidates = new Candidates(new ShapeVerifier(target), count);
            Filter.Places places = filters.get(i) instanceof KnuthMorrisPratt
                    ? at -> out.hit(target.pattern(), target.strand(), at, segment.length(), 0)
                    : at -> candidates.verifyAround(segment, text, at, out);
            filters.get(i).run(text, 1 + segment.minOffset(), 1 + count + segment.maxOffset(), places);
        }
    }
}
