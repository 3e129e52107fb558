/** The versions and paths that a bug report needs, on the command line and in a dialog. */
@NullMarked
package org.fxconsole.app.about;

import org.jspecify.annotations.NullMarked;
