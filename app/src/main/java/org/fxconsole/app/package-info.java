/** The program's entry point. */
@NullMarked
package org.fxconsole.app;

import org.jspecify.annotations.NullMarked;
