package org.fxconsole.kernel.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Real virtual environments that need no network. */
public final class TestEnvironments {
    private TestEnvironments() {}

    /** An environment with nothing in it; gives its interpreter. */
    public static Path bare(Path prefix) throws IOException, InterruptedException {
        Files.createDirectories(prefix);
        Programs.run(prefix, TestPython.interpreter().toString(), "-m", "venv", "--without-pip", ".");
        return prefix.resolve("bin/python");
    }

    /**
     * Variables under which any such environment has pip, and pip has one package to install: an "ipykernel" that lends
     * it the tests' own packages.
     */
    public static Map<String, String> offlinePip(Path folder) throws IOException, InterruptedException {
        String[] found = Programs.run(
                        Files.createDirectories(folder),
                        TestPython.interpreter().toString(),
                        "-c",
                        """
                import ensurepip, glob, sysconfig
                places = [ensurepip.__path__[0] + '/_bundled', sysconfig.get_config_var('WHEEL_PKG_DIR'), '/usr/share/python-wheels']
                print(sysconfig.get_path('purelib'))
                print(next(wheel for place in places for wheel in glob.glob(f'{place}/pip-*.whl')))
                """)
                .split("\n");
        Map<String, String> files = Map.of(
                "lent.pth", found[0] + "\n",
                "ipykernel-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: ipykernel\nVersion: 1\n",
                "ipykernel-1.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
                "ipykernel-1.dist-info/RECORD", "");
        try (ZipOutputStream wheel =
                new ZipOutputStream(Files.newOutputStream(folder.resolve("ipykernel-1-py3-none-any.whl")))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                wheel.putNextEntry(new ZipEntry(file.getKey()));
                wheel.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return Map.of(
                "PYTHONPATH",
                found[1],
                "PIP_NO_INDEX",
                "1",
                "PIP_FIND_LINKS",
                folder.toUri().toString(),
                "PIP_CONFIG_FILE",
                "/dev/null");
    }
}
