/** Internal, and free to change in any release: what a pattern means, and how to search for it. */
@NullMarked
package org.lzseq.motif;

import org.jspecify.annotations.NullMarked;
