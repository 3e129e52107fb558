/** Reads and writes Jupyter notebooks, the saved form of a console. */
@NullMarked
package org.fxconsole.rendering.notebook;

import org.jspecify.annotations.NullMarked;
