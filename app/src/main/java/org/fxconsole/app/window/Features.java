package org.fxconsole.app.window;

import java.util.List;
import org.fxconsole.app.workbench.Feature;

/** The features that each window gets. */
final class Features {
    private Features() {}

    static List<Feature> all() {
        return List.of();
    }
}
