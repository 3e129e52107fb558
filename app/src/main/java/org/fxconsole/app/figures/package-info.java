/** The pane that shows a console's figures, as thumbnails and large. */
@NullMarked
package org.fxconsole.app.figures;

import org.jspecify.annotations.NullMarked;
