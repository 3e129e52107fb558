package org.fxconsole.app.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import org.fxconsole.app.connect.KernelTarget;
import org.fxconsole.app.workbench.ConsoleTab;
import org.fxconsole.app.workbench.Notice;
import org.fxconsole.app.workbench.Workbench;
import org.fxconsole.rendering.export.AtomicFile;
import org.fxconsole.rendering.transcript.Cell;

/**
 * Brings consoles back into one window. Nothing is run, and a journal is deleted only once its work is in the new
 * console's journal.
 */
final class Recovery {
    private static final String OFFER = "recovery";
    private static final String PROBLEM = "recovery-problem";

    private final Workbench window;
    private final Shelf shelf;
    private final Map<ConsoleTab, Journal> journals;
    /** The first tab may take a recovered console if it is still unused, but only one. */
    private boolean reusedTab;

    Recovery(Workbench window, Shelf shelf, Map<ConsoleTab, Journal> journals) {
        this.window = window;
        this.shelf = shelf;
        this.journals = journals;
    }

    /** Offers the consoles that ended without closing, if there are any. */
    void offerAbandoned() {
        Scribe.run(() -> attempt(shelf.folder(), () -> {
            List<Offer> offers = new ArrayList<>();
            for (Shelf.Left left : shelf.abandoned()) {
                attempt(left.file(), () -> offers.add(Offer.of(left, Summary.read(left.file()))));
            }
            if (offers.isEmpty()) {
                return;
            }
            Notice notice = Notice.info(OFFER, Offer.describe(offers));
            if (offers.stream().anyMatch(Offer::canReconnect)) {
                notice = notice.with("Restore and Reconnect", () -> restoreAll(offers, true));
            }
            window.notices()
                    .show(notice.with("Restore", () -> restoreAll(offers, false))
                            .with("Discard", () -> discard(offers)));
        }));
    }

    /** Reopens the console that was closed last, on its own kernel if that was someone else's and may be there. */
    void reopenClosed() {
        Scribe.run(() -> attempt(shelf.folder(), () -> {
            for (Shelf.Left left : shelf.closed().reversed()) {
                if (restore(left, Wish.REOPEN)) {
                    return;
                }
            }
            window.notices().show(Notice.info(OFFER, "There is no closed console to reopen."));
        }));
    }

    private enum Wish {
        RESTORE,
        RECONNECT,
        REOPEN
    }

    private void restoreAll(List<Offer> offers, boolean reconnect) {
        for (Offer offer : offers) {
            Scribe.run(() -> attempt(offer.journal().file(), () -> {
                if (!restore(offer.journal(), reconnect ? Wish.RECONNECT : Wish.RESTORE)) {
                    window.notices().show(Notice.info(OFFER, "Another window has already taken that console."));
                }
            }));
        }
    }

    /** A discarded console goes among the closed ones, so that a wrong click loses nothing. */
    private void discard(List<Offer> offers) {
        for (Offer offer : offers) {
            Path file = offer.journal().file();
            Scribe.run(() -> attempt(file, () -> {
                try (Claim claim = shelf.claim(file).orElse(null)) {
                    if (claim != null && Files.exists(file)) {
                        shelf.close(file);
                    }
                }
            }));
        }
    }

    /** False if another window has the journal. */
    private boolean restore(Shelf.Left left, Wish wish) throws IOException {
        Claim claim = shelf.claim(left.file()).orElse(null);
        if (claim == null) {
            return false;
        }
        boolean handedOn = false;
        try {
            if (Files.exists(left.file())) {
                Recovered work = Recovered.read(left.file());
                Offer offer = Offer.of(left, Summary.of(work));
                Platform.runLater(() -> open(offer, work, wish, claim));
                handedOn = true;
            }
            return handedOn;
        } finally {
            if (!handedOn) {
                claim.close();
            }
        }
    }

    private void open(Offer offer, Recovered work, Wish wish, Claim claim) {
        Path file = offer.journal().file();
        if (journals.isEmpty()) {
            // The window was closed meanwhile.
            Scribe.run(() -> attempt(file, claim::close));
            return;
        }
        KernelNote kernel = offer.kernel();
        boolean wanted = wish == Wish.RECONNECT || (wish == Wish.REOPEN && !kernel.owned());
        KernelTarget same = offer.canReconnect() ? kernel.same() : null;
        boolean rejoins = wanted && same != null;
        ConsoleTab tab = tabFor(same != null && wanted ? same : kernel.fresh(), rejoins, wish);
        Journal journal = Objects.requireNonNull(journals.get(tab));
        work.inputs().forEach(tab.editor().history()::add);
        tab.editor().setText(work.draft());
        if (wish == Wish.REOPEN && !rejoins && same != null && offer.life() == KernelNote.Life.RUNNING) {
            tab.notices()
                    .show(Notice.info(OFFER, "This console's earlier kernel is still running.")
                            .with("Reconnect", () -> tab.connect(same)));
        }
        Scribe.run(() -> attempt(file, () -> {
            try (claim) {
                work.addTo(tab.transcript());
                tab.transcript().addNotice(Cell.Level.INFO, remark(offer, work, rejoins));
                if (journal.save() || !journal.isEnabled()) {
                    Files.deleteIfExists(file);
                }
            }
        }));
    }

    private ConsoleTab tabFor(KernelTarget target, boolean rejoins, Wish wish) {
        ConsoleTab current = window.tab();
        boolean unused = Optional.ofNullable(journals.get(current))
                .filter(journal -> journal.work().isEmpty())
                .isPresent();
        if (wish == Wish.REOPEN || reusedTab || !unused) {
            return window.openTab(target);
        }
        reusedTab = true;
        if (rejoins
                && !target.equals(
                        KernelNote.of(current.target(), current.console().kernel())
                                .same())) {
            current.transcript().clear();
            current.connect(target);
        }
        return current;
    }

    private static String remark(Offer offer, Recovered work, boolean rejoins) {
        StringBuilder text = new StringBuilder(
                "Restored as it was " + Offer.when(offer.journal().when()) + ".");
        text.append(rejoins ? " Output since then is missing." : " Nothing has been run again.");
        if (work.isShortened()) {
            text.append(" The oldest output was too much to keep.");
        }
        if (work.damagedRecords() > 0) {
            text.append(String.format(
                    Locale.ROOT,
                    " %,d damaged %s skipped.",
                    work.damagedRecords(),
                    work.damagedRecords() == 1 ? "record was" : "records were"));
        }
        return text.toString();
    }

    private interface FileWork {
        void run() throws IOException;
    }

    private void attempt(Path file, FileWork work) {
        try {
            work.run();
        } catch (IOException e) {
            window.notices()
                    .show(Notice.warning(
                            PROBLEM, "Could not recover from " + file + ": " + AtomicFile.reason(e) + "."));
        }
    }
}
