/** Internal, and free to change in any release: reading text and sequence files. */
@NullMarked
package org.lzseq.input;

import org.jspecify.annotations.NullMarked;
