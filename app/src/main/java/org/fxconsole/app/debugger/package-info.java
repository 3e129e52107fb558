/** Buttons and keys for pdb, and the offer to debug the last error. */
@NullMarked
package org.fxconsole.app.debugger;

import org.jspecify.annotations.NullMarked;
