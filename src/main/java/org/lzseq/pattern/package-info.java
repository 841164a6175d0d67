/** Internal, and free to change in any release: what a pattern means, with one parser for each notation. */
@NullMarked
package org.lzseq.pattern;

import org.jspecify.annotations.NullMarked;
