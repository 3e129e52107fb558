package org.fxconsole.rendering.notebook;

/**
 * The kernel that a notebook was written for.
 *
 * @param name the kernelspec's name; empty if not known
 * @param language in the kernel's own spelling; empty if not known
 */
public record NotebookKernel(String name, String displayName, String language) {
    public static final NotebookKernel PYTHON = new NotebookKernel("python3", "Python 3", "python");
}
