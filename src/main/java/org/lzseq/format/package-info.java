/** Internal, and free to change in any release: the files that users bring and get. */
@NullMarked
package org.lzseq.format;

import org.jspecify.annotations.NullMarked;
