/** Internal, and free to change in any release: what each strategy costs, and the choice among them. */
@NullMarked
package org.lzseq.search.plan;

import org.jspecify.annotations.NullMarked;
