/** As much CSS as outputs need: declarations, colours, lengths, and style sheets applied to their elements. */
@NullMarked
package org.fxconsole.rendering.mime.css;

import org.jspecify.annotations.NullMarked;
