/** Reads text files as people save them, and writes files that only their owner may read. */
@NullMarked
package org.fxconsole.kernel.io;

import org.jspecify.annotations.NullMarked;
