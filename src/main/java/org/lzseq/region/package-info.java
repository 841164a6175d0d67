/** Internal, and free to change in any release: regions, resolved against the records of an index. */
@NullMarked
package org.lzseq.region;

import org.jspecify.annotations.NullMarked;
