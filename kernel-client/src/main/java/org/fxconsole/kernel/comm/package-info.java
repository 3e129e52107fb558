/** Comms: the two-way channels that libraries such as ipywidgets open between a kernel and its clients. */
@NullMarked
package org.fxconsole.kernel.comm;

import org.jspecify.annotations.NullMarked;
