/** Internal, and free to change in any release: the steps from text to index file. */
@NullMarked
package org.lzseq.build;

import org.jspecify.annotations.NullMarked;
