/** A few seconds of ordinary use, played out so that the JVM learns what to put in the start-up cache. */
@NullMarked
package org.fxconsole.packaging.training;

import org.jspecify.annotations.NullMarked;
