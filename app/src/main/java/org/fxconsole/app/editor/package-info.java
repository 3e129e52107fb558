/** The input editor: its modes, and what each key does in it. */
@NullMarked
package org.fxconsole.app.editor;

import org.jspecify.annotations.NullMarked;
