/** The command line: it turns flags into settings and a kernel to open, or runs a subcommand. */
@NullMarked
package org.fxconsole.app.cli;

import org.jspecify.annotations.NullMarked;
