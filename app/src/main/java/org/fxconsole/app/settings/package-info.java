/** What the user has chosen and what the console remembers between runs, and the folders that hold both. */
@NullMarked
package org.fxconsole.app.settings;

import org.jspecify.annotations.NullMarked;
