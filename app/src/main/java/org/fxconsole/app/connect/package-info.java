/** Names a kernel, wherever it runs, and opens it; no window is needed. */
@NullMarked
package org.fxconsole.app.connect;

import org.jspecify.annotations.NullMarked;
