/** Kernels on another machine, reached through the system's OpenSSH client. */
@NullMarked
package org.fxconsole.kernel.launch.ssh;

import org.jspecify.annotations.NullMarked;
