/** Internal, and free to change in any release: the products of primer pairs. */
@NullMarked
package org.lzseq.amplicon;

import org.jspecify.annotations.NullMarked;
