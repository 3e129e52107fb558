/** Makes the fonts that a PDF embeds from the system's own, so that any script they can draw is real text. */
@NullMarked
package org.fxconsole.rendering.export.font;

import org.jspecify.annotations.NullMarked;
