/** Real and fake kernels for the tests of every module. */
@NullMarked
package org.fxconsole.kernel.testing;

import org.jspecify.annotations.NullMarked;
