package org.fxconsole.kernel.message;

import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * The language that a kernel runs.
 *
 * @param name such as {@code python}
 * @param version of the language
 * @param fileExtension of its scripts, with the dot
 * @param json the whole {@code language_info}, as a notebook's metadata wants it
 */
public record LanguageInfo(String name, String version, String fileExtension, ObjectNode json) {}
