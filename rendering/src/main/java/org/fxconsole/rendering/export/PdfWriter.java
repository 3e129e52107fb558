package org.fxconsole.rendering.export;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.fxconsole.rendering.export.font.Face;
import org.fxconsole.rendering.export.font.Repertoire;
import org.fxconsole.rendering.transcript.Cell;
import org.jspecify.annotations.Nullable;

/** Lays a transcript out on numbered pages, for a PDF file or a printer. */
final class PdfWriter {
    private static final int REGULAR = 400;
    private static final int BOLD = 700;

    private final Paper paper;
    private final String title;

    PdfWriter(Paper paper, String title) {
        this.paper = paper;
        this.title = title;
    }

    void write(List<Cell> cells, Progress progress, OutputStream out) throws IOException {
        // The renderer and its logging library would chatter on the terminal.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
        XRLog.setLoggingEnabled(false);
        try (PDDocument document = new PDDocument()) {
            PaperMedium medium = new PaperMedium(
                    paper,
                    title,
                    CellMarkup.gutterColumns(cells),
                    (xhtml, characters, formulas) -> append(document, xhtml, characters, formulas));
            new CellMarkup(medium, progress).write(cells);
            medium.flush();
            document.getDocumentInformation().setTitle(VisibleText.of(title));
            document.getDocumentInformation().setCreator("FX Console");
            document.save(out);
        }
    }

    private static void append(PDDocument document, String xhtml, Repertoire characters, Formulas formulas)
            throws IOException {
        PdfRendererBuilder builder = new PdfRendererBuilder()
                .withHtmlContent(xhtml, null)
                .usePDDocument(document)
                .useInitialPageNumber(document.getNumberOfPages() + 1)
                .useObjectDrawerFactory(formulas)
                .useExternalResourceAccessControl(
                        (address, _) -> address.startsWith("data:"),
                        ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        for (Face face : Face.all()) {
            builder.useFont(
                    new LazyFont(face, characters, document),
                    face.monospaced() ? "mono" : "text",
                    face.bold() ? BOLD : REGULAR,
                    face.italic() ? FontStyle.ITALIC : FontStyle.NORMAL,
                    false);
        }
        try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
            renderer.createPDFWithoutClosing();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Most transcripts need three of the eight faces. */
    private static final class LazyFont extends PDFontSupplier {
        private final Face face;
        private final Repertoire characters;
        private final PDDocument document;
        private @Nullable PDFont font;

        LazyFont(Face face, Repertoire characters, PDDocument document) {
            super(null);
            this.face = face;
            this.characters = characters;
            this.document = document;
        }

        @Override
        public PDFont supply() {
            try {
                if (font == null) {
                    font = face.embed(characters, document);
                }
                return font;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
