/** Draws the text being edited, and takes the mouse and input methods. */
@NullMarked
package org.fxconsole.app.editor.surface;

import org.jspecify.annotations.NullMarked;
