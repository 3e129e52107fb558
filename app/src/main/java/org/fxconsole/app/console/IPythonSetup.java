package org.fxconsole.app.console;

import org.fxconsole.kernel.message.Content;

/** What a console tells an IPython kernel, silently. Other kernels are told nothing. */
final class IPythonSetup {
    /**
     * ipykernel imports debugpy, whose hook makes {@code breakpoint()} do nothing unless a visual debugger is attached.
     * The code runs in a namespace of its own, to leave no names.
     */
    private static final String RESTORE_BREAKPOINT = """
            exec('''
            import sys
            debugpy = sys.modules.get("debugpy")
            hooked = getattr(sys.breakpointhook, "__name__", "") == "debugpy_breakpointhook"
            if hooked and not debugpy.is_client_connected():
                sys.breakpointhook = sys.__breakpointhook__
            ''', {})""";

    private IPythonSetup() {}

    /** The silent code for a kernel that has just answered. Its reply also gives the execution count. */
    static String onReady(Content.KernelInfoReply info, String colors) {
        return info.isIPython() ? RESTORE_BREAKPOINT + "\n" + colors(colors) : "";
    }

    /** Selects a colour scheme; an empty one leaves the kernel's alone. */
    static String colors(String scheme) {
        return scheme.isEmpty() ? "" : "get_ipython().run_line_magic('colors', '" + scheme + "')";
    }
}
