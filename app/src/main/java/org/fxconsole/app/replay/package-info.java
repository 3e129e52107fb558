/** The {@code replay} command, which runs pasted transcripts as tests, and "Copy as Doctest", which makes them. */
@NullMarked
package org.fxconsole.app.replay;

import org.jspecify.annotations.NullMarked;
