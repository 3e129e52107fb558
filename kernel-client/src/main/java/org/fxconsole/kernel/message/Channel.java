package org.fxconsole.kernel.message;

import java.util.Locale;
import java.util.Optional;

/** The four channels that carry messages. The fifth, the heartbeat, carries only echoes. */
public enum Channel {
    SHELL,
    IOPUB,
    STDIN,
    CONTROL;

    /** The protocol's name for this channel, such as {@code shell}. */
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The channel that the protocol calls by this name. */
    public static Optional<Channel> named(String wireName) {
        for (Channel channel : values()) {
            if (channel.wireName().equals(wireName)) {
                return Optional.of(channel);
            }
        }
        return Optional.empty();
    }
}
