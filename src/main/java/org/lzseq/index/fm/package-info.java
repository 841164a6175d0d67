/** Internal, and free to change in any release: the FM-index of a part, and the search over it. */
@NullMarked
package org.lzseq.index.fm;

import org.jspecify.annotations.NullMarked;
