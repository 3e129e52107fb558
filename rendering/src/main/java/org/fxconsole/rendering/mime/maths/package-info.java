/** Finding LaTeX maths in text, and typesetting it as outlines within fixed bounds. */
@NullMarked
package org.fxconsole.rendering.mime.maths;

import org.jspecify.annotations.NullMarked;
