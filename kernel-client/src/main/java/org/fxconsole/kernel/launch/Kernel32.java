package org.fxconsole.kernel.launch;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.util.Arrays;

/** The real Win32 calls, for 64-bit Windows, where a handle is passed like a {@code long}. */
final class Kernel32 implements WindowsSupervisor.Win32 {
    private static final int SECURITY_ATTRIBUTES_BYTES = 24;
    private static final int INHERIT_HANDLE_OFFSET = 16;
    private static final int EXTENDED_LIMIT_INFORMATION = 9;
    private static final int EXTENDED_LIMIT_BYTES = 144;
    private static final int LIMIT_FLAGS_OFFSET = 16;
    private static final int LIMIT_BREAKAWAY_OK = 0x0800;
    private static final int LIMIT_KILL_ON_JOB_CLOSE = 0x2000;
    private static final int PROCESS_TERMINATE_AND_SET_QUOTA = 0x0101;

    @Override
    public long createEvent() throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment attributes = arena.allocate(SECURITY_ATTRIBUTES_BYTES, Long.BYTES);
            attributes.set(JAVA_INT, 0, SECURITY_ATTRIBUTES_BYTES);
            attributes.set(JAVA_INT, INHERIT_HANDLE_OFFSET, 1);
            return call(JAVA_LONG, "CreateEventW", attributes, 0, 0, MemorySegment.NULL);
        }
    }

    @Override
    public void setEvent(long event) throws IOException {
        call(JAVA_INT, "SetEvent", event);
    }

    @Override
    public long createJob(long pid) throws IOException {
        long process = call(JAVA_LONG, "OpenProcess", PROCESS_TERMINATE_AND_SET_QUOTA, 0, (int) pid);
        try {
            long job = call(JAVA_LONG, "CreateJobObjectW", MemorySegment.NULL, MemorySegment.NULL);
            call(JAVA_INT, "AssignProcessToJobObject", job, process);
            return job;
        } finally {
            closeHandle(process);
        }
    }

    @Override
    public void setKillOnClose(long job, boolean kill) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment limits = arena.allocate(EXTENDED_LIMIT_BYTES, Long.BYTES);
            limits.set(JAVA_INT, LIMIT_FLAGS_OFFSET, LIMIT_BREAKAWAY_OK | (kill ? LIMIT_KILL_ON_JOB_CLOSE : 0));
            call(JAVA_INT, "SetInformationJobObject", job, EXTENDED_LIMIT_INFORMATION, limits, EXTENDED_LIMIT_BYTES);
        }
    }

    @Override
    public void terminateJob(long job) throws IOException {
        call(JAVA_INT, "TerminateJobObject", job, 1);
    }

    @Override
    public void closeHandle(long handle) throws IOException {
        call(JAVA_INT, "CloseHandle", handle);
    }

    /** Each of these functions returns zero when it fails. */
    @SuppressWarnings("restricted")
    private static long call(MemoryLayout returns, String function, Object... arguments) throws IOException {
        MemoryLayout[] layouts = Arrays.stream(arguments)
                .map(argument -> switch (argument) {
                    case Integer _ -> JAVA_INT;
                    case Long _ -> JAVA_LONG;
                    default -> ADDRESS;
                })
                .toArray(MemoryLayout[]::new);
        long result;
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment address =
                    SymbolLookup.libraryLookup("kernel32", arena).findOrThrow(function);
            result = ((Number) Linker.nativeLinker()
                            .downcallHandle(address, FunctionDescriptor.of(returns, layouts))
                            .invokeWithArguments(arguments))
                    .longValue();
        } catch (Throwable e) {
            throw new IOException("Cannot call " + function, e);
        }
        if (result == 0) {
            throw new IOException(function + " failed");
        }
        return result;
    }
}
