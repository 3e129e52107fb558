package org.fxconsole.app.workbench;

/** A part of the product that adds itself to each window. Installing must be cheap: it runs before the first prompt. */
public interface Feature {
    void install(Workbench workbench);
}
