/**
 * The public API of lzseq. {@link org.lzseq.IndexBuilder} builds an index; {@link org.lzseq.LzIndex} opens one and
 * answers a {@link org.lzseq.Query}; an {@link org.lzseq.Extractor} writes regions. Packages below this one are internal.
 *
 * <p>Positions are 0-based and half-open, on the forward strand. Bad data and failed I/O are an {@link
 * java.io.IOException} whose message is fit to show; settings that cannot work are an {@link
 * java.lang.IllegalArgumentException}. A bad pattern and an index that is damaged, too old or too new each have a
 * subtype of their own. No argument may be null unless it is marked so.
 */
@NullMarked
package org.lzseq;

import org.jspecify.annotations.NullMarked;
