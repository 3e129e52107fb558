package org.fxconsole.kernel;

import java.util.concurrent.CompletableFuture;
import org.fxconsole.kernel.message.Content;

/**
 * One request to run code.
 *
 * @param msgId the parent id of its output
 * @param done completes once both its reply and its idle status have come, in either order; fails with a {@link
 *     KernelException} if the kernel ends, the client is closed or the reply is lost. Output from threads may follow.
 */
public record Execution(String msgId, CompletableFuture<Content.ExecuteReply> done) {}
