package org.fxconsole.app.editor.assist;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * What the editor asks of a kernel. Offsets count UTF-16 units. No call may block, and a future may complete on any
 * thread. It should fail at once when the kernel is busy or absent; the editor then does without.
 */
public interface CodeAssist {
    CompletableFuture<Completions> complete(String code, int cursor);

    /** The help for the name at the cursor, as terminal text; empty if there is none. */
    CompletableFuture<String> inspect(String code, int cursor);

    CompletableFuture<Completeness> isComplete(String code);

    /** Each match would replace the code from {@code start} up to {@code end}. */
    record Completions(int start, int end, List<Match> matches) {}

    /** The kind and signature are empty where the kernel gives none. */
    record Match(String text, String kind, String signature) {}

    /** Whether the code needs another line, and if so that line's indentation. */
    record Completeness(boolean incomplete, String indent) {}
}
