package org.fxconsole.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Runs a command line. The exit status is 0 for success, 1 when the job failed and 2 for a wrong call. */
public final class Cli {
    private final Surroundings surroundings;
    private final ToIntFunction<Invocation> console;

    Cli(Surroundings surroundings, ToIntFunction<Invocation> console) {
        this.surroundings = surroundings;
        this.console = console;
    }

    public static int run(String... arguments) {
        Surroundings surroundings = Surroundings.system();
        return new Cli(surroundings, new ConsoleStart(surroundings)::run).run(List.of(arguments));
    }

    int run(List<String> arguments) {
        try {
            if (!arguments.isEmpty() && Subcommands.NAMES.contains(arguments.getFirst())) {
                return Subcommands.run(arguments, surroundings);
            }
            Optional<Invocation> common = CommonCall.parse(arguments, surroundings);
            return common.isPresent()
                    ? console.applyAsInt(common.get())
                    : ConsoleCommand.run(arguments, surroundings, console);
        } catch (Refusal refusal) {
            surroundings.complain(String.valueOf(refusal.getMessage()));
            return refusal.status();
        }
    }
}
