/** Internal, and free to change in any release: files and tables of patterns. */
@NullMarked
package org.lzseq.input.table;

import org.jspecify.annotations.NullMarked;
