/** Internal, and free to change in any release: files of weight matrices. */
@NullMarked
package org.lzseq.input.matrix;

import org.jspecify.annotations.NullMarked;
