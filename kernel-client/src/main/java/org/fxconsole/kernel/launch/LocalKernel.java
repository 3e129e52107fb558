package org.fxconsole.kernel.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.fxconsole.kernel.BaseKernel;
import org.fxconsole.kernel.KernelClient;
import org.fxconsole.kernel.KernelEvent;
import org.fxconsole.kernel.message.Channel;
import org.fxconsole.kernel.message.Message;
import org.fxconsole.kernel.transport.ZmqTransport;
import org.jspecify.annotations.Nullable;

/**
 * A kernel that runs as a child of this process, in a process group of its own. One that dies is started again; one that
 * keeps dying at its start is given up. Unless it is {@linkplain #leaveRunning left running}, neither it nor its connection
 * file outlives this process, even if that is killed.
 */
public final class LocalKernel extends BaseKernel {
    /** A second try mends a port that was taken; a third rules out bad luck. */
    private static final int MAX_FAILED_STARTS = 3;

    /** A kernel that answers, but dies this soon without having run any code, has failed to start too. */
    private static final Duration SETTLING_TIME = Duration.ofSeconds(2);

    /** Time for a dead kernel's last output to come through the sockets, ahead of the news of its death. */
    private static final Duration LAST_WORDS = Duration.ofMillis(100);

    private static final Duration LOG_CHECK_PERIOD = Duration.ofSeconds(10);

    private final KernelSpec spec;
    private final Launcher launcher;
    private final boolean autorestart;
    private final Worker worker = new Worker();

    /** Counts requests to restart or stop; work that an earlier one caused is dropped. */
    private final AtomicInteger wish = new AtomicInteger();

    private volatile @Nullable KernelProcess running;
    private volatile ExitWatch exitWatch = new ExitWatch();
    private volatile long readyAt;
    private int failedStarts;

    private LocalKernel(KernelSpec spec, LaunchOptions options) {
        this.spec = spec;
        this.launcher = new Launcher(spec, options);
        this.autorestart = options.autorestart();
    }

    /** Starts a kernel with the {@linkplain LaunchOptions#defaults default options}. */
    public static LocalKernel start(KernelSpec spec) {
        return start(spec, LaunchOptions.defaults());
    }

    /** Starts a kernel, without waiting. A failure to start comes as {@link KernelEvent.GaveUp}, and fails the clients' requests. */
    public static LocalKernel start(KernelSpec spec, LaunchOptions options) {
        var kernel = new LocalKernel(spec, options);
        kernel.worker.submit(() -> kernel.launch(0));
        kernel.worker.repeat(LOG_CHECK_PERIOD, kernel.launcher.log()::keepSmall);
        kernel.addListener(event -> {
            if (event instanceof KernelEvent.Ready) {
                kernel.readyAt = System.nanoTime();
            }
        });
        return kernel;
    }

    /** What it was started from. */
    public KernelSpec spec() {
        return spec;
    }

    /** Its present process, if it has one. */
    public Optional<ProcessHandle> process() {
        return Optional.ofNullable(running).map(life -> life.process().toHandle());
    }

    @Override
    public String displayName() {
        return spec.displayName();
    }

    @Override
    public String specName() {
        return spec.name();
    }

    @Override
    public String place() {
        return launcher.place();
    }

    @Override
    public boolean isOwned() {
        return true;
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public boolean canRestart() {
        return true;
    }

    @Override
    public Optional<Path> connectionFile() {
        return Optional.of(launcher.connectionFile());
    }

    @Override
    public CompletableFuture<Void> interrupt() {
        return worker.submit(() -> {
            KernelProcess life = running;
            // A kernel that is still starting has no handler yet, and would die of it.
            if (life != null && state() instanceof KernelEvent.Ready) {
                life.interrupt();
                interrupted();
            }
        });
    }

    @Override
    public CompletableFuture<Void> restart() {
        return atomically(() -> {
            int mine = wish.incrementAndGet();
            publish(new KernelEvent.Restarting(true));
            return worker.submit(() -> {
                stop(true);
                failedStarts = 0;
                launch(mine);
            });
        });
    }

    @Override
    public CompletableFuture<Void> shutdown() {
        return atomically(() -> {
            if (worker.isFinishing()) {
                return worker.finished();
            }
            int mine = wish.incrementAndGet();
            return worker.submit(() -> {
                stop(false);
                launcher.cleanUp(false);
                publishIfWished(mine, new KernelEvent.Stopped(true));
            });
        });
    }

    @Override
    public void leaveRunning() {
        launcher.standDown();
    }

    @Override
    protected void release() {
        if (launcher.isSpared()) {
            worker.submit(() -> {
                KernelProcess life = running;
                running = null;
                if (life != null) {
                    life.heartbeat().close();
                }
                launcher.cleanUp(life != null);
            });
        } else {
            shutdown();
        }
        worker.finish();
    }

    @Override
    protected void observe(KernelClient client, Channel channel, Message message) {
        exitWatch.observe(client, message);
    }

    @Override
    protected void clientLostLink(String reason) {
        // The process's exit follows, and says more.
    }

    private void launch(int forWish) throws InterruptedException {
        if (!isWished(forWish)) {
            return;
        }
        exitWatch = new ExitWatch();
        readyAt = 0;
        KernelProcess life;
        try {
            life = launcher.launch(beating ->
                    publishIfWished(forWish, beating ? new KernelEvent.Responding() : new KernelEvent.NotResponding()));
        } catch (IOException | IllegalArgumentException e) {
            giveUp(forWish, "could not be started: " + e.getMessage(), "");
            return;
        }
        running = life;
        life.process().onExit().thenRun(() -> worker.after(LAST_WORDS, () -> exited(life, forWish)));
        ifWished(forWish, () -> connect(session -> new ZmqTransport(life.connection(), session), true));
    }

    private void exited(KernelProcess life, int forWish) throws InterruptedException {
        if (!isWished(forWish)) {
            return;
        }
        int status = life.process().exitValue();
        String cause = ExitStatus.describe(status);
        String stderr = launcher.log().tail(life.connection());
        boolean answered = readyAt != 0;
        Optional<KernelEvent> asked = exitWatch.explanation(status == 0);
        stop(false);
        if (asked.isPresent()) {
            if (asked.get() instanceof KernelEvent.Stopped) {
                launcher.cleanUp(false);
                publishIfWished(forWish, asked.get());
                return;
            }
            publishIfWished(forWish, asked.get());
        } else if (answered && !autorestart) {
            launcher.cleanUp(false);
            publishIfWished(forWish, new KernelEvent.Died(cause, stderr, false));
            return;
        } else {
            boolean settled =
                    answered && (exitWatch.ranCode() || System.nanoTime() - readyAt > SETTLING_TIME.toNanos());
            failedStarts = settled ? 0 : failedStarts + 1;
            if (failedStarts >= MAX_FAILED_STARTS) {
                giveUp(forWish, cause + " while starting", stderr);
                return;
            } else if (answered) {
                publishIfWished(forWish, new KernelEvent.Died(cause, stderr, true));
            }
        }
        launch(forWish);
    }

    private void stop(boolean restart) throws InterruptedException {
        KernelProcess life = running;
        if (life != null) {
            life.stop(readyAt != 0, restart);
            running = null;
        }
    }

    private void giveUp(int forWish, String cause, String stderr) {
        launcher.cleanUp(false);
        String hint = spec.provisioner().isEmpty()
                ? ""
                : "\nIts kernelspec asks for the Jupyter provisioner \"" + spec.provisioner()
                        + "\"; start it from a Jupyter Server and connect to that.";
        publishIfWished(forWish, new KernelEvent.GaveUp(cause, (stderr + hint).strip()));
    }

    private boolean isWished(int forWish) {
        return wish.get() == forWish;
    }

    private void publishIfWished(int forWish, KernelEvent event) {
        ifWished(forWish, () -> publish(event));
    }

    private void ifWished(int forWish, Runnable step) {
        atomically(() -> {
            if (isWished(forWish)) {
                step.run();
            }
            return forWish;
        });
    }
}
