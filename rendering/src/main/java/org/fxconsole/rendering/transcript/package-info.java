/** What a console has shown: its cells and their outputs, for the screen and for every export. */
@NullMarked
package org.fxconsole.rendering.transcript;

import org.jspecify.annotations.NullMarked;
