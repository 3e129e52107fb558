/** Shows long help text over or beside the console. */
@NullMarked
package org.fxconsole.app.pager;

import org.jspecify.annotations.NullMarked;
