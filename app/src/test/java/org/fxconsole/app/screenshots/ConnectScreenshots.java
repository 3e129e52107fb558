package org.fxconsole.app.screenshots;

import static org.fxconsole.kernel.testing.Programs.script;
import static org.fxconsole.kernel.testing.Programs.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.fxconsole.app.connect.KernelTarget;
import org.fxconsole.app.connect.StartOptions;
import org.fxconsole.app.keys.Action;
import org.fxconsole.app.testing.ConsoleFixture;
import org.fxconsole.app.testing.Fx;
import org.fxconsole.kernel.launch.environment.Host;
import org.fxconsole.kernel.testing.TestPython;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's pictures of the kernel chooser and the connect dialog. */
class ConnectScreenshots {
    @Test
    void chooserAndConnectDialog(@TempDir Path home) throws IOException {
        environment(home, "miniforge3", "conda-meta/python-3.12.11-0.json", "condabin/conda");
        environment(
                home,
                "miniforge3/envs/climate",
                "conda-meta/python-3.13.5-0.json",
                "lib/python3.13/site-packages/ipykernel/x");
        environment(home, ".pyenv/versions/3.11.13", "lib/python3.11/site-packages/ipykernel/x");
        environment(
                home,
                ".cache/pypoetry/virtualenvs/spectra-Qx3kT9aB-py3.12",
                "lib/python3.12/site-packages/ipykernel/x");
        Host host = Host.with(Map.of("HOME", home.toString(), "PATH", "/usr/bin:/bin"));
        KernelTarget python = new KernelTarget.Python(TestPython.interpreter().toString(), StartOptions.NONE);
        try (ConsoleFixture app =
                ConsoleFixture.open(home, host, python, _ -> {}).awaitIdle()) {
            Fx.run(() -> app.window().actions().run(Action.CHOOSE_KERNEL));
            app.awaitDialog();
            app.awaitShown("#kernels", "climate");
            Fx.run(() -> ((TextField) dialog().lookup("#folder")).setText("~/climate/2026"));
            Shots.save(Fx.get(ConnectScreenshots::dialog), "kernel-chooser");
            app.click("Cancel");
            app.awaitFocus();

            Fx.run(() -> app.window().actions().run(Action.NEW_TAB_EXISTING_KERNEL));
            app.awaitDialog();
            Fx.run(() -> {
                ((ListView<?>) dialog().lookup("#ways")).getSelectionModel().select(3);
                ((TextField) dialog().lookup("#ssh")).setText("ada@login.cluster.example");
                ((TextField) dialog().lookup("#which")).setText("~/miniforge3/envs/climate");
                ((TextField) dialog().lookup("#name")).setText("Cluster");
                dialog().lookup("#sshkey").requestFocus();
            });
            Shots.save(Fx.get(ConnectScreenshots::dialog), "connect-ssh");
            app.click("Cancel");
        }
    }

    private static void environment(Path home, String place, String... files) throws IOException {
        script(home.resolve(place).resolve("bin/python"), "");
        for (String file : files) {
            write(home.resolve(place).resolve(file), "");
        }
    }

    private static Scene dialog() {
        return Window.getWindows().getLast().getScene();
    }
}
