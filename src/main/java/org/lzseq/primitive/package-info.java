/** Internal, and free to change in any release: lists, sets and buffers of unboxed values. */
@NullMarked
package org.lzseq.primitive;

import org.jspecify.annotations.NullMarked;
