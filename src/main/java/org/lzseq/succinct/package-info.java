/** Internal, and free to change in any release: compact structures read straight from a mapped file. */
@NullMarked
package org.lzseq.succinct;

import org.jspecify.annotations.NullMarked;
