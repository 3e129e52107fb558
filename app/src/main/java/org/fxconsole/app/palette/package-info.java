/** The command palette: every action by name, with its key. */
@NullMarked
package org.fxconsole.app.palette;

import org.jspecify.annotations.NullMarked;
