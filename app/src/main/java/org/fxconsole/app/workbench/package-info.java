/** What a feature sees of a window and its tabs. */
@NullMarked
package org.fxconsole.app.workbench;

import org.jspecify.annotations.NullMarked;
