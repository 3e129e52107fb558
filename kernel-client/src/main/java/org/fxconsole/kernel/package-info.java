/** A client for Jupyter kernels: {@link org.fxconsole.kernel.Kernel} is one kernel's life, and {@link org.fxconsole.kernel.KernelClient} one session on it. */
@NullMarked
package org.fxconsole.kernel;

import org.jspecify.annotations.NullMarked;
