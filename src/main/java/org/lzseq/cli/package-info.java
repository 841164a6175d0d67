/** Internal, and free to change in any release: the commands. */
@NullMarked
package org.lzseq.cli;

import org.jspecify.annotations.NullMarked;
