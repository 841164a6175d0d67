/** Internal, and free to change in any release: running a batch: its goal, its order and its cap. */
@NullMarked
package org.lzseq.search;

import org.jspecify.annotations.NullMarked;
