/** Colours by role, as data, and the CSS made from them. */
@NullMarked
package org.fxconsole.themes;

import org.jspecify.annotations.NullMarked;
