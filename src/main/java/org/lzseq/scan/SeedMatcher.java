package org.lzseq.scan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;

/** Finds many shapes in one pass, through a {@link SeedTable} of their seeds. */
public final class SeedMatcher implements Matcher {
    private final int targetCount;
    private final SeedTable.Seed[] seeds;
    private final SeedTable table;
    private int longest;
    private int furthestSeed;

    /** Takes the seeds of each target. */
    public SeedMatcher(List<Target> targets, List<Seeds> chosen, Composition text) {
        List<SeedTable.Seed> all = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            longest = Math.max(longest, targets.get(i).shape().maxLength);
            for (int number = 0; number < chosen.get(i).segments().size(); number++) {
                Segment segment = chosen.get(i).segments().get(number);
                all.add(new SeedTable.Seed(i, targets.get(i), chosen.get(i), number, segment));
                furthestSeed = Math.max(furthestSeed, segment.maxOffset());
            }
        }
        targetCount = targets.size();
        seeds = all.toArray(new SeedTable.Seed[0]);
        table = new SeedTable(all, text);
    }

    @Override
    public int reach() {
        return longest + table.reach();
    }

    @Override
    public void scan(byte[] text, int count, HitSink out) throws IOException {
        Candidates[] candidates = new Candidates[targetCount];
        table.run(text, 1, 1 + count + furthestSeed, (number, at) -> {
            SeedTable.Seed seed = seeds[number];
            Shape shape = seed.target().shape();
            int start = at - seed.segment().from();
            if (!shape.isFixed()) {
                if (candidates[seed.targetNumber()] == null) {
                    candidates[seed.targetNumber()] = new Candidates(new ShapeVerifier(seed.target()), count);
                }
                candidates[seed.targetNumber()].verifyAround(seed.segment(), text, at, out);
            } else if (start >= 1
                    && start <= count
                    && shape.pattern.compare(0, text, start, shape.minLength, 0) >= 0
                    // Several seeds may lead to a hit, and the first of them reports it.
                    && seed.seeds().firstMatching(shape, text, start) == seed.segmentNumber()) {
                new ShapeVerifier(seed.target()).verify(text, start, start, out);
            }
        });
    }
}
