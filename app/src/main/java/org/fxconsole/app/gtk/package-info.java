/** Direct calls to GTK, for the two things that JavaFX cannot do on Linux. */
@NullMarked
package org.fxconsole.app.gtk;

import org.jspecify.annotations.NullMarked;
