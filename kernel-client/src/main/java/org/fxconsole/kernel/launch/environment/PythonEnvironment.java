package org.fxconsole.kernel.launch.environment;

import java.nio.file.Path;

/**
 * A Python installation, as its files describe it.
 *
 * @param name what its user calls it
 * @param prefix the folder that it is installed in
 * @param version such as {@code 3.13.2}, or empty if its files do not say
 * @param hasIpykernel whether ipykernel lies among its packages; {@link Ipykernel#importsIn} is the sure test
 */
public record PythonEnvironment(
        Kind kind, String name, Path prefix, Path interpreter, String version, boolean hasIpykernel) {
    /** What made an environment. */
    public enum Kind {
        VENV("venv"),
        UV("uv"),
        POETRY("Poetry"),
        CONDA("conda"),
        PYENV("pyenv"),
        SYSTEM("system");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        /** The kind as people write it. */
        public String label() {
            return label;
        }
    }
}
