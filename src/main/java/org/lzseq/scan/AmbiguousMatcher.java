package org.lzseq.scan;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.lzseq.pattern.AmbiguityCodes;
import org.lzseq.sequence.Symbols;

/**
 * Adds the hits in which ambiguous letters of the text match to those of a matcher that knows nothing of them. Such
 * letters are rare, or come in long gaps. So the starts near one are verified for every target, and the matcher's word
 * counts for all the others.
 */
public final class AmbiguousMatcher implements Matcher {
    private final Matcher plain;
    private final Supplier<List<Verifier>> verifiers;
    private final boolean nucleotide;
    private final int codes;
    private final int lead;
    private final int reach;
    private final int hopeless;

    /**
     * Wraps a matcher.
     *
     * @param verifiers makes one thread's verifiers of all the matcher's targets, which heed ambiguous letters
     * @param hopeless no hit starts with this many ambiguous letters in a row
     */
    public AmbiguousMatcher(Matcher plain, Supplier<List<Verifier>> verifiers, boolean nucleotide, int hopeless) {
        this.plain = plain;
        this.verifiers = verifiers;
        this.nucleotide = nucleotide;
        this.codes = AmbiguityCodes.standingFor(Symbols.LETTERS, nucleotide);
        this.lead = verifiers.get().get(0).lead();
        this.reach = plain.reach();
        this.hopeless = hopeless;
    }

    /** One thread's verifiers, and the starts of a block that are near an ambiguous letter or deep in a gap. */
    private record Workspace(List<Verifier> verifiers, BitSet near, BitSet inGap) {}

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public void scan(TextBlock block, HitSink out) throws IOException {
        Workspace work = block.workspace(
                this, Workspace.class, () -> new Workspace(verifiers.get(), new BitSet(), new BitSet()));
        BitSet near = work.near();
        mark(block, near, work.inGap());
        plain.scan(block, (pattern, strand, start, length, errors) -> {
            if (!near.get(start)) {
                out.hit(pattern, strand, start, length, errors);
            }
        });
        near.andNot(work.inGap());
        for (int i = 0; i < work.verifiers().size() && !near.isEmpty(); i++) {
            Verifier verifier = work.verifiers().get(i);
            verifier.reset(block.surroundings());
            for (int from = near.nextSetBit(0), to; from >= 0; from = near.nextSetBit(to)) {
                to = near.nextClearBit(from);
                verifier.verify(block, from, to - 1, out);
            }
        }
    }

    private void mark(TextBlock block, BitSet near, BitSet inGap) {
        near.clear();
        inGap.clear();
        int end = block.end() + reach;
        for (int from = 0, to; from < end; from = Math.max(from + 1, to)) {
            if (nucleotide && block.others()[from / Long.SIZE] == 0) {
                to = (from | 63) + 1;
                continue;
            }
            to = from;
            while (to < end && Symbols.contains(codes, block.symbols(to, to + 1)[to])) {
                to++;
            }
            if (to > from) {
                near.set(Math.max(0, from - reach), to + lead);
                inGap.set(from, (int) Math.max(from, to + 1L - hopeless));
            }
        }
    }
}
