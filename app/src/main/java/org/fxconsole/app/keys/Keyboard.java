package org.fxconsole.app.keys;

/** The systems whose keyboard conventions differ. */
public enum Keyboard {
    LINUX,
    WINDOWS,
    MAC;

    public static Keyboard current() {
        String system = System.getProperty("os.name", "");
        if (system.startsWith("Mac")) {
            return MAC;
        }
        return system.startsWith("Windows") ? WINDOWS : LINUX;
    }
}
