package org.fxconsole.kernel.launch.remote;

import java.time.Duration;

/** The growing pauses between attempts to restore a link. One thread uses it. */
public final class Backoff {
    private static final Duration FIRST = Duration.ofMillis(250);

    /** Short enough that a laptop is back at work soon after it wakes. */
    private static final Duration LONGEST = Duration.ofSeconds(15);

    private Duration next = FIRST;

    /** The pause before the next attempt: each is twice the last, up to a quarter of a minute. */
    public Duration next() {
        Duration pause = next;
        Duration doubled = next.multipliedBy(2);
        next = doubled.compareTo(LONGEST) < 0 ? doubled : LONGEST;
        return pause;
    }
}
