package org.fxconsole.rendering.transcript;

import java.util.List;
import org.fxconsole.rendering.mime.MimeBundle;
import org.fxconsole.rendering.terminal.TerminalText;
import org.jspecify.annotations.Nullable;

/** One thing that a cell showed. Immutable. */
public sealed interface Output extends Weight.Weighed {
    /** The output as terminal text; for a bundle, its {@code text/plain}. */
    TerminalText text();

    @Override
    default Weight weight() {
        return Weight.of(text());
    }

    /** Consecutive writes to {@code stdout} or {@code stderr}. */
    record Stream(String name, TerminalText text) implements Output {
        public boolean isStderr() {
            return name.equals("stderr");
        }
    }

    /**
     * A display, or a cell's result.
     *
     * @param number the number in a result's {@code Out} prompt, 0 if the kernel gave none
     */
    record Display(MimeBundle bundle, @Nullable String displayId, boolean isResult, int number, TerminalText text)
            implements Output {
        /** The height of an ordinary figure or table. */
        private static final int RICH_ROWS = 16;

        public static Display of(MimeBundle bundle, @Nullable String displayId) {
            return new Display(bundle, displayId, false, 0, textOf(bundle));
        }

        public static Display result(int number, MimeBundle bundle, @Nullable String displayId) {
            return new Display(bundle, displayId, true, number, textOf(bundle));
        }

        /** Whether the bundle has more to offer than plain text. */
        public boolean isRich() {
            return bundle.isRich();
        }

        @Override
        public Weight weight() {
            Weight plain = Weight.of(text);
            long rows = isRich() ? RICH_ROWS : Math.max(1, plain.rows());
            return new Weight(Math.max(1, plain.lines()), plain.bytes() + 2 * bundle.size(), rows);
        }

        Display updatedFrom(Display update) {
            return new Display(update.bundle, displayId, isResult, number, update.text);
        }

        /** Also renders a rich bundle, here on the writer's thread, so that the JavaFX thread never parses one. */
        private static TerminalText textOf(MimeBundle bundle) {
            if (bundle.isRich()) {
                bundle.document();
            }
            return TerminalText.parse(bundle.plainText());
        }
    }

    /** An exception, with the traceback as the kernel sent it. */
    record Failure(String name, String value, List<String> traceback, TerminalText text) implements Output {
        public static Failure of(String name, String value, List<String> traceback) {
            String shown = traceback.isEmpty() ? name + ": " + value : String.join("\n", traceback);
            return new Failure(name, value, List.copyOf(traceback), TerminalText.parse(shown));
        }

        @Override
        public Weight weight() {
            return Weight.of(text).plus(new Weight(0, text.bytes(), 0));
        }
    }

    /** A prompt of {@code input()} or a debugger, and what the user answered. For a password, the reply is empty. */
    record Answer(String prompt, String reply, TerminalText text) implements Output {
        public static Answer of(String prompt, String reply) {
            return new Answer(prompt, reply, TerminalText.parse(prompt + "\u001b[0m" + reply + "\n"));
        }
    }
}
