/** Internal, and free to change in any release: shards of a collection, and their results. */
@NullMarked
package org.lzseq.format.shard;

import org.jspecify.annotations.NullMarked;
