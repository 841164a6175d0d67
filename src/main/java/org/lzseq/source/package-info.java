/** Internal, and free to change in any release: from a file that a user names to the index behind it. */
@NullMarked
package org.lzseq.source;

import org.jspecify.annotations.NullMarked;
