/** ipywidgets as native controls: the feature that joins their models to a console's view and to its exports. */
@NullMarked
package org.fxconsole.app.widgets;

import org.jspecify.annotations.NullMarked;
