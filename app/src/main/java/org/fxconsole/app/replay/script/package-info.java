/** Finds the examples in text, Markdown, reStructuredText, docstrings and notebooks. */
@NullMarked
package org.fxconsole.app.replay.script;

import org.jspecify.annotations.NullMarked;
