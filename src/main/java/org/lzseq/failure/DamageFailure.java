package org.lzseq.failure;

/** A value that no sound index holds, met during a query. The message says which rule the value breaks. */
public final class DamageFailure extends IllegalStateException {
    private static final long serialVersionUID = 1;

    DamageFailure(String message) {
        super(message);
    }
}
