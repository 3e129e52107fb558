/** Windows and tabs: where consoles, editors and features are put together. */
@NullMarked
package org.fxconsole.app.window;

import org.jspecify.annotations.NullMarked;
