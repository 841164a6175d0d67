/** Internal, and free to change in any release: shards of a collection, and their results. */
@NullMarked
package org.lzseq.shard;

import org.jspecify.annotations.NullMarked;
