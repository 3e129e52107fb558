package org.fxconsole.rendering.highlight;

import io.noties.prism4j.Prism4j.Grammar;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A grammar, and the means to cut its texts into pieces that can be highlighted apart.
 *
 * @param literals matches whole strings and comments, outside which every line stands alone; null if not known
 */
record Language(Grammar grammar, @Nullable Pattern literals) {}
