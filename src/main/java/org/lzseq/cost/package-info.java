/** Internal, and free to change in any release: the measured times by which every choice of method is made. */
@NullMarked
package org.lzseq.cost;

import org.jspecify.annotations.NullMarked;
