/** Opens notebooks, and exports and prints transcripts, from the window and from the command line. */
@NullMarked
package org.fxconsole.app.files;

import org.jspecify.annotations.NullMarked;
