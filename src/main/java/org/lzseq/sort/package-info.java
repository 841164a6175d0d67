/** Internal, and free to change in any release: sorting longs, in memory and on disk. */
@NullMarked
package org.lzseq.sort;

import org.jspecify.annotations.NullMarked;
