/** The messages of the Jupyter protocol, version 5, as typed records and as JSON. */
@NullMarked
package org.fxconsole.kernel.message;

import org.jspecify.annotations.NullMarked;
