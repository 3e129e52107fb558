/** What the ways to a kernel on another machine share: questions to the user, named failures and back-off. */
@NullMarked
package org.fxconsole.kernel.launch.remote;

import org.jspecify.annotations.NullMarked;
