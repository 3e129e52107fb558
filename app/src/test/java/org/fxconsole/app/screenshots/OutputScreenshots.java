package org.fxconsole.app.screenshots;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.image.ImageView;
import org.fxconsole.app.settings.Setting;
import org.fxconsole.app.testing.ConsoleFixture;
import org.fxconsole.app.testing.Fx;
import org.fxconsole.rendering.transcript.Cell;
import org.fxconsole.themes.Theme;
import org.fxconsole.themes.Themes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputScreenshots {
    @Test
    void outputsAndWidgets(@TempDir Path home) throws IOException {
        try (ConsoleFixture console = ConsoleFixture.start(home)) {
            Fx.run(() -> {
                console.window().stage().setY(0);
                console.window().stage().setWidth(760);
                console.window().stage().setHeight(640);
            });
            console.run("""
                    import subprocess, time, ipywidgets as w, matplotlib.pyplot as plt, numpy as np, pandas as pd, polars as pl, sympy as sp
                    from IPython.display import *
                    from tqdm.auto import tqdm
                    x = sp.Symbol('x'); t = np.linspace(0, 10, 300)
                    runs = pd.DataFrame(np.random.default_rng(1).random((4, 4)).round(2),
                        index=pd.MultiIndex.from_product([['control', 'treated'], [1, 2]], names=['group', 'run']),
                        columns=pd.MultiIndex.from_product([['yield', 'purity'], ['mean', 'max']]))
                    def dot(source): return SVG(subprocess.check_output(['dot', '-Tsvg'], input=source.encode()))
                    chart = HTML('<div id="chart"></div><script>draw()</script>')
                    notes = '''## Fit
                    The model is $y = a e^{-t/\\\\tau}$, fitted with **least squares** by `curve_fit`.

                    - $\\\\tau$ agrees with [the last run](https://example.org)

                    ```python
                    (a, tau), _ = curve_fit(decay, t, y, p0=[1, 2.5])
                    ```'''""");
            shoot(
                    console,
                    "output-tables",
                    "runs.style.background_gradient().format('{:.2f}')",
                    "pl.DataFrame({f'sensor_{n}': [n * 1.5, n * 2.25] for n in range(12)})",
                    "JSON({'model': 'decay', 'converged': True, 'start': [1, 2.5]})");
            shoot(
                    console,
                    "output-text",
                    "Markdown(notes)",
                    "sp.Eq(i := sp.Integral(sp.exp(-x**2), (x, 0, sp.oo)), i.doit())",
                    "sp.Matrix([[sp.cos(x), -sp.sin(x)], [sp.sin(x), sp.cos(x)]])",
                    "chart");
            shoot(
                    console,
                    "output-figures",
                    "%config InlineBackend.figure_formats = ['svg']\nplt.figure(figsize=(6, 2.6)); plt.plot(t, np.exp(-t / 4) * np.cos(3 * t));",
                    "dot('digraph { rankdir=LR; read -> clean -> fit; clean -> plot }')");
            shoot(console, "widgets", "for _ in tqdm(range(40), desc='fitting'): time.sleep(0.01)", """
                    @w.interact(damping=(0.0, 1.0, 0.05), wave=['cos', 'sin'], grid=True)
                    def draw(damping=0.25, wave='cos', grid=True):
                        plt.figure(figsize=(6, 2.4)); plt.grid(grid)
                        plt.plot(t, np.exp(-damping * t) * getattr(np, wave)(3 * t)); plt.show()""");
            console.run("""
                    form = w.Tab(titles=['Run', 'Notes'], children=[w.VBox([
                        w.IntRangeSlider(value=(20, 70), description='window'), w.FloatLogSlider(100, description=r'$\\lambda$'),
                        w.Text('run-12', description='name'), w.BoundedIntText(8, description='workers'),
                        w.RadioButtons(options=['fast', 'exact'], description='method'),
                        w.SelectMultiple(options=['mean', 'median', 'max'], value=['mean'], rows=3, description='report'),
                        w.HBox([w.Button(description='Start', button_style='primary'), w.ToggleButton(description='Live')]),
                        w.Accordion([w.HTML('Seeds are <b>fixed</b>.')], titles=['Advanced'], selected_index=0)]), w.Textarea()])""");
            shoot(console, "widgets-controls", "form");
        }
    }

    private static void shoot(ConsoleFixture console, String name, String... cells) throws IOException {
        Fx.run(() -> console.window().tab().transcript().clear());
        for (String cell : cells) {
            console.run(cell);
            assertThat(console.lastCell().state()).isEqualTo(Cell.State.DONE);
        }
        for (Theme theme : List.of(Themes.light(), Themes.dark())) {
            Fx.run(() -> console.settings().override(Setting.STYLE, theme.name()));
            console.screen();
            Fx.eventually(() -> assertThat(Fx.get(() -> console.window().tab().view().lookupAll(".image-view").stream()
                            .allMatch(view -> ((ImageView) view).getImage() != null)))
                    .isTrue());
            Shots.save(console, name + (theme.isDark() ? "-dark" : "-light"));
        }
    }
}
