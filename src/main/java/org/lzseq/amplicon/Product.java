package org.lzseq.amplicon;

import java.io.IOException;
import org.lzseq.index.RecordText;

/** One product, in an object that is used again for the next. Positions count from 0 in the record, on the forward strand. */
public final class Product {
    /** Which primers make a product, and on which strand it reads. Products of the same place come in this order. */
    public enum Primers {
        FORWARD_REVERSE("F-R"),
        FORWARD_FORWARD("F-F"),
        REVERSE_REVERSE("R-R"),
        REVERSE_FORWARD("F-R");

        private final String label;

        Primers(String label) {
            this.label = label;
        }

        /** Takes the primers at the start and the end, along the forward strand. */
        static Primers of(boolean leftIsForward, boolean rightIsForward) {
            if (leftIsForward == rightIsForward) {
                return leftIsForward ? FORWARD_FORWARD : REVERSE_REVERSE;
            }
            return leftIsForward ? FORWARD_REVERSE : REVERSE_FORWARD;
        }

        public String label() {
            return label;
        }
    }

    /** Takes products in order. The text stands at the product's record. */
    @FunctionalInterface
    public interface Sink {
        void add(Product product, RecordText text) throws IOException;
    }

    public int pair;
    public long start;
    public long end;
    public Primers primers = Primers.FORWARD_REVERSE;

    /** Of the first and the last primer, as the product's strand reads. */
    public int firstMismatches;

    public int lastMismatches;

    /** The stretch between the primers. */
    public long insertStart;

    public long insertEnd;

    public boolean isMinus() {
        return primers == Primers.REVERSE_FORWARD;
    }
}
