/** Kernels on a Jupyter Server, JupyterHub or Kernel Gateway, reached by REST and WebSocket. */
@NullMarked
package org.fxconsole.kernel.launch.server;

import org.jspecify.annotations.NullMarked;
