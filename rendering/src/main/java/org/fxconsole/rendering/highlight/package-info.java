/** Finds the keywords, strings and comments in source code, through Prism4j. */
@NullMarked
package org.fxconsole.rendering.highlight;

import org.jspecify.annotations.NullMarked;
