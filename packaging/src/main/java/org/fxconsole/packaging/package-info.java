/** Turns the built jars into an app image with its own runtime and start-up cache, and that into installers. */
@NullMarked
package org.fxconsole.packaging;

import org.jspecify.annotations.NullMarked;
