package org.fxconsole.kernel.launch;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fxconsole.kernel.KernelException;
import org.fxconsole.kernel.launch.environment.Host;

/** Finds the kernelspecs installed on this machine. Its methods read files, and so block. */
public final class KernelSpecs {
    /**
     * All that was found.
     *
     * @param specs the usable ones, by name
     * @param problems a sentence for each that could not be read
     */
    public record Listing(List<KernelSpec> specs, List<String> problems) {}

    private final Host host;

    /** Looks where this process's environment says. */
    public KernelSpecs() {
        this(Host.with(System.getenv()));
    }

    /** Looks where this host's variables say. */
    public KernelSpecs(Host host) {
        this.host = host;
    }

    /** Every kernelspec. A broken one hides no other. */
    public Listing all() {
        List<KernelSpec> specs = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Path folder : folders().values()) {
            try {
                specs.add(KernelSpec.read(folder));
            } catch (KernelException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        return new Listing(List.copyOf(specs), List.copyOf(problems));
    }

    /**
     * The kernelspec of this name, in any case. {@code python} and {@code python3} need none if a Python has ipykernel.
     *
     * @throws KernelException if it is broken
     */
    public Optional<KernelSpec> find(String name) throws KernelException {
        String wanted = name.toLowerCase(Locale.ROOT);
        Map<String, Path> leading = folders(new JupyterPaths(host).leadingKernelDirs());
        Map<String, Path> folders = leading.containsKey(wanted) ? leading : folders();
        Path folder = folders.getOrDefault(wanted, wanted.equals("python") ? folders.get("python3") : null);
        if (folder != null) {
            return Optional.of(KernelSpec.read(folder));
        }
        return wanted.equals("python") || wanted.equals("python3")
                ? DefaultKernel.find(host).map(KernelSpec::ipykernel)
                : Optional.empty();
    }

    /**
     * As {@link #find}.
     *
     * @throws KernelException if it is broken or missing; the message lists those that there are
     */
    public KernelSpec named(String name) throws KernelException {
        Optional<KernelSpec> found = find(name);
        if (found.isEmpty()) {
            Set<String> names = folders().keySet();
            throw new KernelException("There is no kernel named \"" + name + "\". "
                    + (names.isEmpty()
                            ? "No kernelspec is installed."
                            : "Installed: " + String.join(", ", names) + "."));
        }
        return found.get();
    }

    private Map<String, Path> folders() {
        return folders(new JupyterPaths(host).kernelDirs());
    }

    private static Map<String, Path> folders(List<Path> parents) {
        Map<String, Path> folders = new TreeMap<>();
        for (Path parent : parents) {
            File[] children = parent.toFile().listFiles();
            for (File child : children == null ? new File[0] : children) {
                if (new File(child, "kernel.json").exists()) {
                    folders.putIfAbsent(child.getName().toLowerCase(Locale.ROOT), child.toPath());
                }
            }
        }
        return folders;
    }
}
