/** HTML and Markdown, read into the document model without running or fetching anything. */
@NullMarked
package org.fxconsole.rendering.mime.html;

import org.jspecify.annotations.NullMarked;
