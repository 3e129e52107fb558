/** Text as a terminal shows it: escape sequences parsed, cursor moves applied, lines stored compactly. */
@NullMarked
package org.fxconsole.rendering.terminal;

import org.jspecify.annotations.NullMarked;
