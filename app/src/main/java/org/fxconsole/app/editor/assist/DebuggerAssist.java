package org.fxconsole.app.editor.assist;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Assistance at a pdb prompt: its commands complete here, as the kernel is inside a cell and may not answer. */
public record DebuggerAssist(CodeAssist kernel) implements CodeAssist {
    private static final String COMMANDS = "alias args break clear commands condition context continue debug disable"
            + " display down enable exceptions help ignore interact jump list longlist next pdef pdoc pfile pinfo pp"
            + " psource quit restart return retval skip_hidden source step tbreak unalias undisplay until up whatis"
            + " where";

    @Override
    public CompletableFuture<Completions> complete(String code, int cursor) {
        String typed = code.substring(0, cursor);
        List<Match> commands = Stream.of(COMMANDS.split(" "))
                .filter(command -> command.startsWith(typed))
                .map(command -> new Match(command, "command", ""))
                .toList();
        return commands.isEmpty()
                ? kernel.complete(code, cursor)
                : CompletableFuture.completedFuture(new Completions(0, cursor, commands));
    }

    @Override
    public CompletableFuture<String> inspect(String code, int cursor) {
        return kernel.inspect(code, cursor);
    }

    @Override
    public CompletableFuture<Completeness> isComplete(String code) {
        return CompletableFuture.completedFuture(new Completeness(false, ""));
    }
}
