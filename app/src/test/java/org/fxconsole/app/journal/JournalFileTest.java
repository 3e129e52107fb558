package org.fxconsole.app.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fxconsole.app.connect.KernelTarget;
import org.fxconsole.app.connect.Ports;
import org.fxconsole.app.testing.Fx;
import org.fxconsole.rendering.transcript.Transcript;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalFileTest {
    private static final long MAX_OUTPUT_BYTES = 400_000;

    private final Transcript transcript = new Transcript();
    private Shelf shelf;
    private JournalFile file;

    @BeforeEach
    void makeFile(@TempDir Path home) {
        shelf = new Shelf(home.resolve("état des lieux"));
        file = new JournalFile(shelf, MAX_OUTPUT_BYTES);
    }

    @AfterEach
    void releaseFile() throws IOException {
        file.delete();
    }

    private void save() throws IOException {
        file.save(Sessions.workOf(transcript, ""));
    }

    private List<Path> files() throws IOException {
        if (!Files.exists(shelf.folder())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(shelf.folder())) {
            return files.toList();
        }
    }

    private Recovered onlyJournal() throws IOException {
        List<Path> journals = files().stream()
                .filter(path -> path.toString().endsWith(".journal"))
                .toList();
        assertThat(journals).hasSize(1);
        return Recovered.read(journals.getFirst());
    }

    @Test
    void everyKindOfCellComesBackFromFilesThatOnlyTheOwnerCanRead() throws IOException {
        Transcript original = Sessions.ofEveryKind();
        file.save(Sessions.workOf(original, "x = 1"));

        assertThat(Sessions.describe(onlyJournal())).isEqualTo(Sessions.describe(original));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(shelf.folder())))
                .isEqualTo("rwx------");
        for (Path each : files()) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(each)))
                    .isEqualTo("rw-------");
        }
    }

    @Test
    void aJournalOfVersionOneIsRead() throws IOException {
        try (InputStream sample = getClass().getResourceAsStream("version-1.journal")) {
            Recovered recovered = Recovered.read(sample);
            assertThat(Sessions.describe(recovered)).isEqualTo(Sessions.describe(Sessions.ofEveryKind()));
            assertThat(recovered.draft()).isEqualTo("x = 1");
            assertThat(recovered.kernel()).isEqualTo(Sessions.KERNEL);
        }
    }

    @Test
    void aLaterVersionIsRefusedByName() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Records.write(Records.of("journal").put("version", 2), bytes);
        assertThatIOException()
                .isThrownBy(() -> Recovered.read(new ByteArrayInputStream(bytes.toByteArray())))
                .withMessageContaining("version 2");
    }

    @Test
    void tokensAndKeysAreNotWritten() throws IOException {
        KernelTarget server =
                new KernelTarget.Server(URI.create("http://localhost:8888/"), "s3cret", null, KernelTarget.standard());
        KernelTarget address = new KernelTarget.Address("127.0.0.1", new Ports(1, 2, 3, 4, 5), "s3cret");
        file.save(new Work(Work.NONE.cells(), "draft", new KernelNote(server, address, false)));
        assertThat(Files.readString(file.path())).contains("localhost:8888").doesNotContain("s3cret");
    }

    @Test
    void aConsoleWithoutWorkLeavesNoFileAndClearedWorkDoesNotLinger() throws IOException {
        transcript.addBanner("Python");
        save();
        assertThat(files()).isEmpty();

        Sessions.ran(transcript, "private", "text\n");
        Sessions.ran(transcript, "more", "text\n");
        save();
        transcript.clear();
        file.save(Sessions.workOf(transcript, "draft"));
        assertThat(Files.readString(file.path())).doesNotContain("private");
    }

    @Test
    void aSaveAppendsOnlyWhatIsNew() throws IOException {
        long id = Sessions.running(transcript, "train");
        transcript.stream(id, "stdout", "a line\n".repeat(10_000));
        save();
        long before = Files.size(file.path());
        for (int step = 0; step < 1_000; step++) {
            transcript.stream(id, "stdout", "\rstep " + step);
        }
        save();
        assertThat(Files.size(file.path()) - before).isLessThan(400);
    }

    @Test
    void anEndlessFloodKeepsTheFileBoundedWithEveryInputAndTheNewestOutput() throws IOException {
        Sessions.ran(transcript, "first", "old output\n");
        long id = Sessions.running(transcript, "flood");
        for (int round = 0; round < 40; round++) {
            transcript.stream(id, "stdout", ("round " + round + "\n").repeat(10_000));
            save();
            assertThat(Files.size(file.path())).isLessThan(MAX_OUTPUT_BYTES);
        }
        Recovered recovered = onlyJournal();
        assertThat(recovered.inputs()).containsExactly("first", "flood");
        assertThat(recovered.isShortened()).isTrue();
        assertThat(Sessions.describe(recovered).getLast()).endsWith("round 39\n".repeat(10_000) + "]");
    }

    @Test
    void aJournalThatSomeoneDeletedIsWrittenAgain() throws IOException {
        Sessions.ran(transcript, "first", "");
        save();
        for (Path each : files()) {
            Files.delete(each);
        }
        Files.delete(shelf.folder());
        Sessions.ran(transcript, "second", "");
        save();
        assertThat(onlyJournal().inputs()).containsExactly("first", "second");
    }

    @Test
    void onlyTheLatestClosedConsolesAreKept() throws IOException {
        for (int console = 0; console < Shelf.MAX_CLOSED + 2; console++) {
            JournalFile each = new JournalFile(shelf, MAX_OUTPUT_BYTES);
            each.save(Sessions.workOf(transcript, "draft " + console));
            each.close();
        }
        assertThat(files()).hasSize(Shelf.MAX_CLOSED);
        assertThat(Recovered.read(shelf.closed().getFirst().file()).draft()).isEqualTo("draft 2");
        assertThat(shelf.abandoned()).isEmpty();
    }

    @Test
    void anOfferNeedsOnlyTheEndOfAJournalUnlessThatIsTorn() throws IOException {
        Sessions.ran(transcript, "first", "a line\n".repeat(5_000));
        file.save(Sessions.workOf(transcript, "draft"));
        Summary expected = new Summary(1, true, Sessions.KERNEL);
        byte[] bytes = Files.readAllBytes(file.path());

        Files.write(file.path(), Arrays.copyOf(bytes, bytes.length - 20));
        assertThat(Summary.read(file.path())).isEqualTo(expected);

        Arrays.fill(bytes, 0, bytes.length - 1_000, (byte) 0);
        Files.write(file.path(), bytes);
        assertThat(Summary.read(file.path())).isEqualTo(expected);
    }

    @Test
    void journalsThatAreNeverTakenBackDoNotPileUp() throws IOException {
        Files.createDirectories(shelf.folder());
        for (int crash = 0; crash < Shelf.MAX_ABANDONED + 2; crash++) {
            Files.createFile(shelf.fileOf("crash " + crash));
        }
        assertThat(shelf.abandoned()).hasSize(Shelf.MAX_ABANDONED);
        assertThat(shelf.closed()).hasSize(2);
    }

    @Test
    void anotherInstancesJournalIsLeftAloneUntilThatIsKilled() throws IOException {
        try (OtherInstance other = new OtherInstance(shelf)) {
            other.order("run theirs");
            other.order("draft unfinished");
            Fx.eventually(() -> assertThat(onlyJournal().draft()).isEqualTo("unfinished"));
            Sessions.ran(transcript, "ours", "");
            save();
            assertThat(shelf.abandoned()).isEmpty();
        }
        assertThat(shelf.abandoned()).hasSize(1);
        assertThat(Recovered.read(shelf.abandoned().getFirst().file()).inputs()).containsExactly("theirs");
    }

    @Test
    void loggingOutLosesNotEvenTheLastSecond() throws IOException {
        try (OtherInstance other = new OtherInstance(shelf)) {
            other.order("draft just typed");
            other.order("say ready");
            assertThat(other.nextLine()).isEqualTo("ready");
            other.terminate();
        }
        assertThat(onlyJournal().draft()).isEqualTo("just typed");
    }

    @Test
    void aFullDiskIsReportedKeepsWhatWasSavedAndHealsItself() throws Exception {
        try (OtherInstance other = new OtherInstance(shelf, "prlimit", "--fsize=100000:unlimited")) {
            other.order("run before");
            Fx.eventually(() -> assertThat(onlyJournal().inputs()).containsExactly("before"));
            other.order("flood");
            assertThat(other.nextLine()).contains("cannot be written: File too large");
            assertThat(Sessions.describe(onlyJournal()).getFirst()).contains("output of before");

            new ProcessBuilder("prlimit", "--fsize=unlimited", "--pid=" + other.pid())
                    .start()
                    .waitFor();
            other.terminate();
        }
        assertThat(onlyJournal().damagedRecords()).isZero();
        assertThat(Sessions.describe(onlyJournal()).getLast()).contains("a line\n".repeat(50_000));
    }
}
