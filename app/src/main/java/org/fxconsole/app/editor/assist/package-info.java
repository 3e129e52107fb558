/** Help from the kernel while typing: completion and calltips. */
@NullMarked
package org.fxconsole.app.editor.assist;

import org.jspecify.annotations.NullMarked;
