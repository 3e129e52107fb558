/** Carries messages to and from a kernel. */
@NullMarked
package org.fxconsole.kernel.transport;

import org.jspecify.annotations.NullMarked;
