/** What a rich output says, whatever its format: immutable blocks and inlines that the screen and every export share. */
@NullMarked
package org.fxconsole.rendering.document;

import org.jspecify.annotations.NullMarked;
