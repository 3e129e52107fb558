/** Keeps every window in the theme that the settings and the system ask for. */
@NullMarked
package org.fxconsole.app.look;

import org.jspecify.annotations.NullMarked;
