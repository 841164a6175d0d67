/** Internal, and free to change in any release: tables, BED, tabix and FASTA. */
@NullMarked
package org.lzseq.output;

import org.jspecify.annotations.NullMarked;
