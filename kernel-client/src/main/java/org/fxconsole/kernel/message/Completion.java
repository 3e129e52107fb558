package org.fxconsole.kernel.message;

/**
 * One candidate for completion.
 *
 * @param text what to insert
 * @param kind such as {@code function} or {@code module}; empty if the kernel does not say
 * @param signature such as {@code (x, y)}; empty if the kernel does not say
 */
public record Completion(String text, String kind, String signature) {}
