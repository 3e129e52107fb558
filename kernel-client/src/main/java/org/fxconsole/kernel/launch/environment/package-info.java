/** Finds the machine's Python environments, activates them and gives them ipykernel. */
@NullMarked
package org.fxconsole.kernel.launch.environment;

import org.jspecify.annotations.NullMarked;
