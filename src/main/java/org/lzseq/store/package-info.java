/** Internal, and free to change in any release: the index file, temporary files and ordered parallel work. */
@NullMarked
package org.lzseq.store;

import org.jspecify.annotations.NullMarked;
