package org.fxconsole.app.editor.surface;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.fxconsole.app.settings.OperatingSystem;

/**
 * X11's middle-click selection. JavaFX has no call for it, so this asks GTK, whose main loop the JavaFX thread runs.
 * Use it on that thread. On other systems it does nothing.
 */
@SuppressWarnings("restricted")
public final class PrimarySelection {
    /** GTK answers each request once, and in order. */
    private static final Queue<Consumer<String>> READERS = new ArrayDeque<>();

    private PrimarySelection() {}

    /** Offers text to other programs. */
    public static void write(String text) {
        if (OperatingSystem.current() == OperatingSystem.LINUX && !text.isEmpty()) {
            try (Arena arena = Arena.ofConfined()) {
                FunctionDescriptor type = FunctionDescriptor.ofVoid(ADDRESS, ADDRESS, JAVA_INT);
                Gtk.call("gtk_clipboard_set_text", type, Gtk.clipboard(), arena.allocateFrom(text), -1);
            }
        }
    }

    /** Hands over the selected text once its owner has sent it, and never if there is none. */
    public static void read(Consumer<String> reader) {
        if (OperatingSystem.current() == OperatingSystem.LINUX) {
            READERS.add(reader);
            FunctionDescriptor type = FunctionDescriptor.ofVoid(ADDRESS, ADDRESS, ADDRESS);
            Gtk.call("gtk_clipboard_request_text", type, Gtk.clipboard(), Gtk.RECEIVER, MemorySegment.NULL);
        }
    }

    /** Loaded at the first use, which most runs never reach. */
    private static final class Gtk {
        static final MemorySegment RECEIVER = receiver();

        private static final MemorySegment GDK_SELECTION_PRIMARY = MemorySegment.ofAddress(1);
        private static final SymbolLookup LIBRARY = SymbolLookup.libraryLookup("libgtk-3.so.0", Arena.global());

        static Object clipboard() {
            return call("gtk_clipboard_get", FunctionDescriptor.of(ADDRESS, ADDRESS), GDK_SELECTION_PRIMARY);
        }

        static Object call(String function, FunctionDescriptor type, Object... arguments) {
            try {
                return Linker.nativeLinker()
                        .downcallHandle(LIBRARY.findOrThrow(function), type)
                        .invokeWithArguments(arguments);
            } catch (Throwable e) {
                throw new IllegalStateException("GTK's " + function + " failed", e);
            }
        }

        @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // GTK calls it, with this signature.
        private static void receive(MemorySegment clipboard, MemorySegment text, MemorySegment data) {
            Consumer<String> reader = READERS.poll();
            if (reader != null && text.address() != 0) {
                String received = text.reinterpret(Long.MAX_VALUE).getString(0);
                // An exception in a call from native code would end the process.
                Platform.runLater(() -> reader.accept(received));
            }
        }

        private static MemorySegment receiver() {
            FunctionDescriptor type = FunctionDescriptor.ofVoid(ADDRESS, ADDRESS, ADDRESS);
            MethodType signature = type.toMethodType();
            try {
                return Linker.nativeLinker()
                        .upcallStub(
                                MethodHandles.lookup().findStatic(Gtk.class, "receive", signature),
                                type,
                                Arena.global());
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("receive has lost its signature", e);
            }
        }
    }
}
