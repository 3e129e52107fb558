package org.fxconsole.rendering.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a transcript can be saved as. */
public enum ExportFormat {
    HTML("Web page", "html", "htm"),
    XHTML("XHTML page with SVG figures", "xhtml", "xml"),
    NOTEBOOK("Jupyter notebook", "ipynb"),
    PDF("PDF", "pdf"),
    SCRIPT("Script of the inputs", "py", "r", "jl", "sh"),
    TEXT("Text with prompts", "txt");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    ExportFormat(String label, String... extensions) {
        this.label = label;
        this.extensions = List.of(extensions);
    }

    /** The format that a file's extension stands for, in any case. */
    public static Optional<ExportFormat> of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.extensions.stream().anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst();
    }

    public String label() {
        return label;
    }

    /** The usual extension, without its dot; that of a script depends on the kernel's language. */
    public String extension(String language) {
        if (this != SCRIPT) {
            return extensions.getFirst();
        }
        return switch (language.toLowerCase(Locale.ROOT)) {
            case "r" -> "R";
            case "julia" -> "jl";
            case "bash" -> "sh";
            default -> "py";
        };
    }
}
