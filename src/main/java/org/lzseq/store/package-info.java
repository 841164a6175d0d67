/** Internal, and free to change in any release: the index file, as named and checksummed sections. */
@NullMarked
package org.lzseq.store;

import org.jspecify.annotations.NullMarked;
