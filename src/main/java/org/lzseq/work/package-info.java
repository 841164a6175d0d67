/** Internal, and free to change in any release: ordered parallel work, and its progress. */
@NullMarked
package org.lzseq.work;

import org.jspecify.annotations.NullMarked;
