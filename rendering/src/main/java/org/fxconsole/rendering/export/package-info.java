/** Writes a transcript as a page, a PDF, a notebook, a script or text. */
@NullMarked
package org.fxconsole.rendering.export;

import org.jspecify.annotations.NullMarked;
