/** The text being edited and the operations on it, with no window. */
@NullMarked
package org.fxconsole.app.editor.text;

import org.jspecify.annotations.NullMarked;
