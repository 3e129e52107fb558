package org.fxconsole.app.window;

import java.util.List;
import org.fxconsole.app.about.AboutFeature;
import org.fxconsole.app.connect.ui.ConnectFeature;
import org.fxconsole.app.debugger.DebuggerFeature;
import org.fxconsole.app.figures.FiguresFeature;
import org.fxconsole.app.files.FilesFeature;
import org.fxconsole.app.find.FindFeature;
import org.fxconsole.app.glass.GlassFeature;
import org.fxconsole.app.guide.GuideFeature;
import org.fxconsole.app.historypane.HistoryFeature;
import org.fxconsole.app.journal.JournalFeature;
import org.fxconsole.app.palette.PaletteFeature;
import org.fxconsole.app.preferences.PreferencesFeature;
import org.fxconsole.app.replay.DoctestFeature;
import org.fxconsole.app.variables.VariablesFeature;
import org.fxconsole.app.widgets.WidgetsFeature;
import org.fxconsole.app.workbench.Feature;

/** The features that each window gets. */
final class Features {
    private Features() {}

    static List<Feature> all() {
        return List.of(
                new GlassFeature(),
                new WidgetsFeature(),
                new JournalFeature(),
                new ConnectFeature(),
                new FilesFeature(),
                new FindFeature(),
                new PaletteFeature(),
                new GuideFeature(),
                new DebuggerFeature(),
                new HistoryFeature(),
                new FiguresFeature(),
                new DoctestFeature(),
                new VariablesFeature(),
                new PreferencesFeature(),
                new AboutFeature());
    }
}
