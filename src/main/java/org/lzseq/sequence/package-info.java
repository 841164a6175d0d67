/** Internal, and free to change in any release: alphabets, records and the case of residues. */
@NullMarked
package org.lzseq.sequence;

import org.jspecify.annotations.NullMarked;
