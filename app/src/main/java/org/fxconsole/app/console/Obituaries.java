package org.fxconsole.app.console;

import org.fxconsole.kernel.KernelEvent;

/** What the transcript says when a kernel ends. */
final class Obituaries {
    private Obituaries() {}

    static String of(KernelEvent.Died died) {
        String next = died.restarting() ? " A new kernel takes its place." : "";
        return "The kernel " + died.cause() + ". Its variables are gone." + next + lastWords(died.stderr());
    }

    static String of(KernelEvent.GaveUp gaveUp) {
        return "The kernel could not be started: it " + gaveUp.cause() + "." + lastWords(gaveUp.stderr());
    }

    private static String lastWords(String stderr) {
        return stderr.isBlank()
                ? ""
                : "\nThe end of its error output:\n" + stderr.strip().indent(2).stripTrailing();
    }
}
