/** MIME bundles, and the ranked renderers that turn them into documents. */
@NullMarked
package org.fxconsole.rendering.mime;

import org.jspecify.annotations.NullMarked;
