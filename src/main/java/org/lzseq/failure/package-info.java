/** Internal, and free to change in any release: exceptions, and the words for what went wrong. */
@NullMarked
package org.lzseq.failure;

import org.jspecify.annotations.NullMarked;
