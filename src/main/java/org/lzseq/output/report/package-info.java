/** Internal, and free to change in any release: the HTML report. */
@NullMarked
package org.lzseq.output.report;

import org.jspecify.annotations.NullMarked;
