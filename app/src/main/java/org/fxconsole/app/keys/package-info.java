/** Every action with its keys, as one table that key dispatch, the menus, the palette and the guide read. */
@NullMarked
package org.fxconsole.app.keys;

import org.jspecify.annotations.NullMarked;
