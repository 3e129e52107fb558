/** The transcript on screen: only the rows in the window exist as nodes. Everything here is for the JavaFX thread. */
@NullMarked
package org.fxconsole.rendering.view;

import org.jspecify.annotations.NullMarked;
