/** Internal, and free to change in any release: builds the FM-index of a part in little memory. */
@NullMarked
package org.lzseq.build.fm;

import org.jspecify.annotations.NullMarked;
