/** Internal, and free to change in any release: temporary files, and outputs that appear whole or not at all. */
@NullMarked
package org.lzseq.disk;

import org.jspecify.annotations.NullMarked;
