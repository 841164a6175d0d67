package org.lzseq.pattern;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lzseq.failure.PatternFailure;
import org.lzseq.primitive.IntList;
import org.lzseq.primitive.Names;
import org.lzseq.sequence.Symbols;

/**
 * A regular expression as a deterministic automaton that starts at one place of the text: Thompson's construction, and then
 * that of subsets. Each step stops at a limit, so an expression that would explode is refused at once. Immutable.
 */
public final class Automaton {
    public static final int MOST_STATES = 20_000;

    /** The state from which nothing matches. */
    public static final int DEAD = 0;

    private static final int ROW_BITS = 5;
    private static final int WINDOW = 16;

    /** The most states that are visited in looking for a window. */
    private static final int MOST_VISITS = 1 << 16;

    /** Subsets may be large, so the work of making them has a limit of its own. */
    private static final long MOST_WORK = 1 << 25;

    /** In place of a set of symbols: a free move, and the two that only a record's edge allows. */
    private static final int FREE = 1 << 30;

    private static final int AT_START = FREE | 1;
    private static final int AT_END = FREE | 2;

    /** By state, times 32, plus symbol. */
    private final int[] next;

    private final boolean[] accepts;
    private final boolean[] acceptsAtEnd;
    private final int[] prefix;
    private final int bestOffset;
    private final int start;
    private final int startOfRecord;

    private Automaton(Subsets subsets, int first) throws IOException {
        subsets.number(new IntList(), FREE);
        start = subsets.number(Subsets.only(first), FREE);
        startOfRecord = subsets.number(Subsets.only(first), AT_START);
        IntList table = new IntList();
        for (int state = 0; state < subsets.all.size(); state++) {
            for (int symbol = 0; symbol < 1 << ROW_BITS; symbol++) {
                table.add(symbol < Symbols.COUNT ? subsets.after(state, symbol) : DEAD);
            }
        }
        next = table.toArray();
        accepts = new boolean[subsets.all.size()];
        acceptsAtEnd = new boolean[accepts.length];
        for (int state = 0; state < accepts.length; state++) {
            accepts[state] = subsets.all.get(state).get(Nfa.ACCEPTING);
            acceptsAtEnd[state] = subsets.acceptsAtEnd(state);
        }
        prefix = findPrefix();
        bestOffset = findBestOffset();
    }

    static Automaton of(String name, RegexParser.Node expression) throws IOException {
        Nfa nfa = new Nfa(name);
        int first = nfa.build(expression, Nfa.ACCEPTING);
        return new Automaton(new Subsets(nfa), first);
    }

    public int size() {
        return accepts.length;
    }

    public int start(boolean atStartOfRecord) {
        return atStartOfRecord ? startOfRecord : start;
    }

    public int next(int state, int symbol) {
        return next[state << ROW_BITS | symbol];
    }

    public boolean accepts(int state) {
        return accepts[state];
    }

    /** Tells whether a state accepts if the record ends there. */
    public boolean acceptsAtEnd(int state) {
        return acceptsAtEnd[state];
    }

    /** The sets of symbols that every match has at some consecutive places, so far after its start. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Window(int offset, int[] sets) {}

    /** Returns the first few places of a match. */
    public Window firstWindow() {
        return window(0);
    }

    /** Returns the few places that allow the fewest strings. Of equal ones it takes those that a run of one letter fits least. */
    public Window bestWindow() {
        return window(bestOffset);
    }

    private Window window(int offset) {
        return new Window(offset, Arrays.copyOfRange(prefix, offset, Math.min(prefix.length, offset + WINDOW)));
    }

    private int findBestOffset() {
        return IntStream.rangeClosed(0, Math.max(0, prefix.length - WINDOW))
                .boxed()
                .min(Comparator.<Integer>comparingDouble(
                                offset -> Arrays.stream(window(offset).sets())
                                        .mapToDouble(Integer::bitCount)
                                        .reduce(1, (a, b) -> a * b))
                        .thenComparingInt(offset -> Integer.bitCount(
                                Arrays.stream(window(offset).sets()).reduce(-1, (a, b) -> a & b))))
                .orElseThrow();
    }

    /** Returns the set of symbols that a match can have at each of its first places, as far as every match reaches. */
    private int[] findPrefix() {
        IntList sets = new IntList();
        BitSet states = new BitSet();
        int visits = 0;
        states.set(start);
        states.set(startOfRecord);
        do {
            BitSet following = new BitSet();
            int set = 0;
            for (int state = states.nextSetBit(1); state >= 0; state = states.nextSetBit(state + 1)) {
                for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
                    set |= next(state, symbol) == DEAD ? 0 : 1 << symbol;
                    following.set(next(state, symbol));
                }
            }
            sets.add(set);
            visits += states.cardinality();
            states = following;
        } while (!states.isEmpty() && visits < MOST_VISITS && states.stream().noneMatch(this::acceptsAtEnd));
        return sets.toArray();
    }

    /** States that each have a set of symbols or a condition, and up to two states that follow. */
    private static final class Nfa {
        static final int ACCEPTING = 0;

        final IntList labels = new IntList();
        final IntList firsts = new IntList();
        final IntList seconds = new IntList();
        private final String name;
        private long work;

        Nfa(String name) throws IOException {
            this.name = name;
            add(0, ACCEPTING, ACCEPTING);
        }

        /** Adds the states of a node, which lead to a given one, and returns their first. */
        int build(RegexParser.Node node, int then) throws IOException {
            spend(1, labels.size());
            int first = then;
            if (node instanceof RegexParser.Symbol symbol) {
                first = add(symbol.set(), then, then);
            } else if (node instanceof RegexParser.Anchor anchor) {
                first = add(anchor.start() ? AT_START : AT_END, then, then);
            } else if (node instanceof RegexParser.Sequence sequence) {
                for (int i = sequence.parts().size() - 1; i >= 0; i--) {
                    first = build(sequence.parts().get(i), first);
                }
            } else if (node instanceof RegexParser.Choice choice) {
                for (int i = 0; i < choice.options().size(); i++) {
                    int option = build(choice.options().get(i), then);
                    first = i == 0 ? option : add(FREE, first, option);
                }
            } else if (node instanceof RegexParser.Repeat repeat) {
                first = buildRepeat(repeat, then);
            }
            return first;
        }

        private int buildRepeat(RegexParser.Repeat repeat, int then) throws IOException {
            int first = then;
            if (repeat.max() == RegexParser.UNBOUNDED) {
                first = add(FREE, then, then);
                int body = build(repeat.body(), first);
                firsts.array()[first] = body;
                // The loop serves as one required copy, so that a run is in the same states on every round.
                first = repeat.min() > 0 ? body : first;
            }
            for (int optional = repeat.min(); optional < repeat.max(); optional++) {
                first = add(FREE, build(repeat.body(), first), then);
            }
            for (int required = repeat.max() == RegexParser.UNBOUNDED ? 1 : 0; required < repeat.min(); required++) {
                first = build(repeat.body(), first);
            }
            return first;
        }

        private int add(int label, int first, int second) {
            labels.add(label);
            firsts.add(first);
            seconds.add(second);
            return labels.size() - 1;
        }

        void spend(int steps, int states) throws IOException {
            work += steps;
            if (states > MOST_STATES || work > MOST_WORK) {
                throw new PatternFailure(
                        "pattern " + Names.quote(name) + ": its automaton would pass the limit of " + MOST_STATES
                                + " states, or take too long to make; shorten its counted repeats, or split it into several patterns");
            }
        }
    }

    /** The sets of states that the other automaton can be in, numbered as they are met. */
    private static final class Subsets {
        final List<BitSet> all = new ArrayList<>();
        private final Map<BitSet, Integer> numbers = new HashMap<>();
        private final Nfa nfa;

        Subsets(Nfa nfa) {
            this.nfa = nfa;
        }

        static IntList only(int state) {
            IntList states = new IntList();
            states.add(state);
            return states;
        }

        int after(int subset, int symbol) throws IOException {
            IntList moved = new IntList();
            BitSet states = all.get(subset);
            for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
                if (nfa.labels.get(state) < FREE && Symbols.contains(nfa.labels.get(state), symbol)) {
                    moved.add(nfa.firsts.get(state));
                }
            }
            return moved.size() == 0 ? DEAD : number(moved, FREE);
        }

        int number(IntList states, int condition) throws IOException {
            BitSet subset = closure(states, condition);
            nfa.spend(subset.cardinality(), all.size());
            return numbers.computeIfAbsent(subset, met -> {
                all.add(met);
                return all.size() - 1;
            });
        }

        boolean acceptsAtEnd(int subset) {
            IntList states = new IntList();
            all.get(subset).stream().forEach(states::add);
            return closure(states, AT_END).get(Nfa.ACCEPTING);
        }

        /** Returns some states and all that free moves, or those of one condition, lead to. It uses up the list. */
        private BitSet closure(IntList pending, int condition) {
            BitSet reached = new BitSet();
            while (pending.size() > 0) {
                int state = pending.removeLast();
                if (!reached.get(state) && (nfa.labels.get(state) == FREE || nfa.labels.get(state) == condition)) {
                    pending.add(nfa.firsts.get(state));
                    pending.add(nfa.seconds.get(state));
                }
                reached.set(state);
            }
            return reached;
        }
    }
}
