/** Internal, and free to change in any release: the kinds of pattern, each a parser, a way to search and its columns. */
@NullMarked
package org.lzseq.kind;

import org.jspecify.annotations.NullMarked;
