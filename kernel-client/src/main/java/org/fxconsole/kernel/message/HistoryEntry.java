package org.fxconsole.kernel.message;

/**
 * An input from the kernel's history.
 *
 * @param session the run of the kernel that it belongs to
 * @param line its prompt number in that run
 * @param input the code
 */
public record HistoryEntry(int session, int line, String input) {}
