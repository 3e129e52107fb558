/** The History pane: the kernel's inputs across runs. */
@NullMarked
package org.fxconsole.app.historypane;

import org.jspecify.annotations.NullMarked;
