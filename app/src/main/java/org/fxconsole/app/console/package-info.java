/** The console without its window: prompts, the queue of cells, standard input and payloads. */
@NullMarked
package org.fxconsole.app.console;

import org.jspecify.annotations.NullMarked;
