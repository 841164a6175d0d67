/** Internal, and free to change in any release: the ways to store an LZ78 parse. */
@NullMarked
package org.lzseq.index.layout;

import org.jspecify.annotations.NullMarked;
