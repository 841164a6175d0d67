package org.lzseq.scan;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.lzseq.pattern.Automaton;
import org.lzseq.primitive.IntList;
import org.lzseq.primitive.LittleEndian;
import org.lzseq.sequence.Symbols;
import org.lzseq.succinct.PackedArray;

/**
 * Finds the leftmost longest matches of an {@link Automaton} that do not overlap, in time linear in the text.
 *
 * <p>The automaton runs from each start that a window of its rarest symbols allows, until it dies. That alone is quadratic where it runs
 * far and fails, as {@code N+A} does in a gap. So such a run is remembered as doomed, by its state at the current place,
 * and carried along. A later run that meets a doomed one in the same state must fail too, and stops. There are never more
 * doomed runs than states.
 *
 * <p>In a circular record a match may pass the origin, but not its own start or that of the record's first match.
 */
public final class RegexMatcher implements ChainMatcher {

    /** A failure shorter than this is not worth remembering. Nor is one shorter than the automaton, which may have no loop. */
    private static final int LONG_FAILURE = 256;

    private static final long UNDECIDED = -1;

    private final Automaton automaton;
    private final StrandText text;
    private final int longFailure;

    /** The window that candidates must fit: how far into a match it lies, and its length. */
    private final int offset;

    private final int windowLength;

    /** By symbol: the places in the window where it may stand. */
    private final int[] windowMasks = new int[32];

    /** The states of the doomed runs at {@link #doomedAt}, and their copies that go along with one run. */
    private final IntList doomed = new IntList();

    private final IntList shadows = new IntList();
    private final BitSet taken = new BitSet();
    private long doomedAt;

    /** The runs that have left their shadows behind since none was doomed. A limit on them keeps the time linear. */
    private int loneRuns;

    /** The place at which the current run died, or -1 if it ended otherwise. */
    private long diedAt;

    /** The place after the latest circular record that was met, and the place in it that no match may wrap beyond. */
    private long ringEnd = -1;

    private long ringLimit;

    /** The end of the current run's longest match so far, and the state there. */
    private long matchEnd;

    private int matchState;

    public RegexMatcher(Automaton automaton, StrandText text) {
        this.automaton = automaton;
        this.text = text;
        this.longFailure = Math.max(LONG_FAILURE, automaton.size());
        // A later window could lie beyond an origin.
        Automaton.Window window = text.hasRings() ? automaton.firstWindow() : automaton.bestWindow();
        int[] prefix = window.sets();
        this.offset = window.offset();
        this.windowLength = prefix.length;
        // A whole window moves on into the higher bits, so that it is still seen some symbols later.
        Arrays.fill(windowMasks, -1 << windowLength);
        for (int i = 0; i < prefix.length; i++) {
            for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
                windowMasks[symbol] |= (prefix[i] >>> symbol & 1) << i;
            }
        }
    }

    @Override
    public void passed(long start) {
        if (start > ringEnd && text.hasRings()) {
            ringEnd = text.endOfRecord(start);
            ringLimit = start;
        }
    }

    @Override
    public long follow(long from, long to, boolean guessing, Links out) throws IOException {
        long place = from;
        for (long start = nextWindow(place + offset, to + offset) - offset;
                start < to;
                start = nextWindow(place + offset, to + offset) - offset) {
            long end = longestMatch(start, guessing ? to : Long.MAX_VALUE);
            if (end == UNDECIDED) {
                return start;
            }
            place = end == start
                    ? afterFailure(start, to)
                    : text.hasRings() ? Math.min(end, text.endOfRecord(start)) : end;
            if (end > start) {
                out.hit(start, end);
            }
        }
        return Math.max(place, to);
    }

    /** A failure that read only one letter, as in a gap, would happen again at every start that sees as many of it. */
    private long afterFailure(long start, long to) {
        long read = diedAt - start;
        int letter = text.at(start - 1);
        long end = start;
        while (read > windowLength && end < to + read && text.at(end) == letter) {
            end++;
        }
        return end >= diedAt && read > windowLength ? Math.min(to, end - read + 1) : start + 1;
    }

    /** Returns the first place, from one on, where the text fits the window, or its start and then an origin. */
    private long nextWindow(long from, long to) {
        int wanted = 1 << (windowLength - 1);
        boolean rings = text.hasRings();
        byte[] symbols = text.buffer;
        // Bit i says that the last i + 1 symbols fit the start of the window.
        int state = 0;
        for (long place = from; place < to + windowLength; ) {
            int first = text.index(place);
            int end = (int) Math.min(symbols.length, first + to + windowLength - place);
            int at = first;
            for (; !rings && at + Long.BYTES <= end; at += Long.BYTES) {
                state = shiftAnd(state, LittleEndian.getLong(symbols, at));
                if (state >= wanted) {
                    return place + at + Long.BYTES - first - PackedArray.width(state);
                }
            }
            for (; at < end; at++) {
                if (rings && symbols[at] == Symbols.END && state != 0) {
                    return place + at - first - PackedArray.width(state);
                }
                state = (2 * state + 1) & windowMasks[symbols[at] & 31];
                if ((state & wanted) != 0) {
                    return place + at - first - (windowLength - 1);
                }
            }
            place += end - first;
        }
        return to;
    }

    /** Reads eight symbols. */
    private int shiftAnd(int before, long symbols) {
        int state = before;
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            state = (2 * state + 1) & windowMasks[(int) (symbols >>> shift) & 31];
        }
        return state;
    }

    /** Returns the end of the longest match at a start, or the start if there is none. No symbol is read from a limit on. */
    private long longestMatch(long start, long limit) {
        advanceDoomed(start);
        shadows.copyOf(doomed);
        loneRuns = doomed.size() == 0 ? 0 : loneRuns;
        int state = automaton.start(text.at(start - 1) == Symbols.END);
        matchEnd = start;
        matchState = state;
        long place = start;
        for (int symbol = text.at(place); state != Automaton.DEAD; symbol = text.at(place)) {
            if (place >= limit || (symbol == Symbols.END && limit < Long.MAX_VALUE && text.ringLength(start) > 0)) {
                return UNDECIDED;
            }
            if (symbol == Symbols.END) {
                matchEnd = automaton.acceptsAtEnd(state) ? place : matchEnd;
                place = passOrigin(start, place, state);
                break;
            }
            state = step(state, symbol, ++place);
            if (shadows.size() > 0 && meetsShadow(state, symbol)) {
                break;
            }
            if (place - start == longFailure && shadows.size() > 0 && loneRuns < automaton.size()) {
                // It is likely to be doomed in a state of its own, and gets there sooner alone.
                shadows.clear();
                loneRuns++;
            }
        }
        diedAt = state == Automaton.DEAD && !text.hasRings() ? place : -1;
        if (place - matchEnd > longFailure) {
            advanceDoomed(matchEnd);
            doomed.add(matchState);
        }
        return matchEnd;
    }

    private int step(int state, int symbol, long placeAfter) {
        int next = automaton.next(state, symbol);
        if (automaton.accepts(next)) {
            matchEnd = placeAfter;
            matchState = next;
        }
        return next;
    }

    /** Goes on at the start of the record, if it is circular, and returns the place at which the run stops. */
    private long passOrigin(long start, long end, int first) {
        long length = text.ringLength(start);
        long place = end;
        long limit = length == 0 ? end : length + (end == ringEnd ? Math.min(ringLimit, start) : start);
        int state = first;
        while (place < limit && state != Automaton.DEAD) {
            state = step(state, text.at(place - length), ++place);
        }
        if (state != Automaton.DEAD && length > 0 && place - matchEnd > longFailure) {
            // The run is doomed only up to its limit, so that limit must hold for the later ones too.
            passed(start);
        }
        return place;
    }

    /** Moves the shadows over a symbol, and tells whether one is then in a given state. */
    private boolean meetsShadow(int state, int symbol) {
        boolean met = false;
        int[] states = shadows.array();
        for (int i = 0; i < shadows.size(); i++) {
            states[i] = automaton.next(states[i], symbol);
            met |= states[i] == state;
        }
        return met;
    }

    /** Moves the doomed runs on to a place, and drops those that die or join another. */
    private void advanceDoomed(long place) {
        for (; doomed.size() > 0 && doomedAt < place; doomedAt++) {
            int symbol = text.at(doomedAt);
            int[] states = doomed.array();
            int kept = 0;
            for (int i = 0; i < doomed.size(); i++) {
                states[kept] = automaton.next(states[i], symbol);
                if (states[kept] != Automaton.DEAD && !taken.get(states[kept])) {
                    taken.set(states[kept++]);
                }
            }
            taken.clear();
            doomed.resize(kept);
        }
        doomedAt = place;
    }
}
