/** Earlier inputs, and the ways of recalling them. */
@NullMarked
package org.fxconsole.app.history;

import org.jspecify.annotations.NullMarked;
