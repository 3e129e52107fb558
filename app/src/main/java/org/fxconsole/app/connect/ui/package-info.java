/** The dialogs for choosing a kernel and connecting to one. */
@NullMarked
package org.fxconsole.app.connect.ui;

import org.jspecify.annotations.NullMarked;
