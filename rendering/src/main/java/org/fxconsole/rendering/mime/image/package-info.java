/** Measuring images without decoding them, and drawing them as pixels when asked. */
@NullMarked
package org.fxconsole.rendering.mime.image;

import org.jspecify.annotations.NullMarked;
