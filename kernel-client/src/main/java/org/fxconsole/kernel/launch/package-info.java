/** Finds kernels on this machine, starts them, and attaches to running ones. */
@NullMarked
package org.fxconsole.kernel.launch;

import org.jspecify.annotations.NullMarked;
