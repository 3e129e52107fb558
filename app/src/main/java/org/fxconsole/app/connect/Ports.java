package org.fxconsole.app.connect;

import java.util.List;

/** A kernel's five ports. Zero stands for one that was not given. */
public record Ports(int shell, int iopub, int stdin, int control, int heartbeat) {
    /** No port given. */
    public static final Ports NONE = new Ports(0, 0, 0, 0, 0);

    /** The ports, in the order of this record's components. */
    public List<Integer> toList() {
        return List.of(shell, iopub, stdin, control, heartbeat);
    }

    /** Whether all five are given. */
    public boolean isComplete() {
        return !toList().contains(0);
    }
}
