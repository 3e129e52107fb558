/** Compares what an example showed with what was expected, and writes it down as an expectation. */
@NullMarked
package org.fxconsole.app.replay.compare;

import org.jspecify.annotations.NullMarked;
