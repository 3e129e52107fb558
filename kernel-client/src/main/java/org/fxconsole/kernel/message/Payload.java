package org.fxconsole.kernel.message;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** Something that an execute reply asks the console to do. */
public sealed interface Payload {
    /** Show a MIME bundle in the pager, from this line on. */
    record Page(ObjectNode data, int start) implements Payload {}

    /** Offer this text as the next input. */
    record SetNextInput(String text, boolean replace) implements Payload {}

    /** Open a file on the kernel's machine in an editor; the line is 0 if none was given. */
    record Edit(String filename, int line) implements Payload {}

    /** Close the console. Unless {@code keepKernel}, the kernel is already stopping. */
    record AskExit(boolean keepKernel) implements Payload {}

    /** Any other payload, as it was sent. */
    record Unknown(String source, ObjectNode json) implements Payload {}
}
