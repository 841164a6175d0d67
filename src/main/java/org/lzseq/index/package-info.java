/** Internal, and free to change in any release: the LZ-index of a text of symbols. */
@NullMarked
package org.lzseq.index;

import org.jspecify.annotations.NullMarked;
