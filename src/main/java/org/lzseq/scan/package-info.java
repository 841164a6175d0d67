/** Internal, and free to change in any release: matchers, which find patterns in a stretch of text. */
@NullMarked
package org.lzseq.scan;

import org.jspecify.annotations.NullMarked;
