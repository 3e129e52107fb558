package org.fxconsole.kernel.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.fxconsole.kernel.message.Content;
import org.fxconsole.kernel.message.Frames;
import org.fxconsole.kernel.message.Header;
import org.fxconsole.kernel.message.Json;

@PropertyDefaults(tries = 200)
class WireCodecTest {
    private static final String SEED = "5";
    private static final List<String> TYPES = List.of(
            "stream",
            "status",
            "execute_input",
            "execute_result",
            "display_data",
            "update_display_data",
            "clear_output",
            "error",
            "input_request",
            "execute_reply",
            "complete_reply",
            "inspect_reply",
            "is_complete_reply",
            "history_reply",
            "kernel_info_reply",
            "shutdown_reply",
            "comm_open",
            "comm_msg",
            "comm_close",
            "comm_info_reply");
    private static final List<String> FIELDS = List.of(
            "text",
            "data",
            "metadata",
            "status",
            "payload",
            "source",
            "matches",
            "history",
            "traceback",
            "transient",
            "display_id",
            "execution_count",
            "language_info",
            "comms",
            "cursor_start",
            "_jupyter_types_experimental");

    private static WireCodec codec(String key) {
        return new WireCodec(ConnectionInfo.of("127.0.0.1", ConnectionInfo.Ports.ANY, key));
    }

    @Provide
    Arbitrary<JsonNode> json() {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        Arbitrary<String> text = Arbitraries.oneOf(
                Arbitraries.strings().withCharRange('\0', '\uFFFF').ofMaxLength(8),
                Arbitraries.of("🐍", "\uD83D", "page", "error", "<IDS|MSG>"));
        Arbitrary<JsonNode> leaf = Arbitraries.oneOf(
                text.map(nodes::textNode),
                Arbitraries.integers().map(nodes::numberNode),
                Arbitraries.doubles().map(nodes::numberNode),
                Arbitraries.of(nodes.nullNode(), nodes.booleanNode(true)));
        return Arbitraries.recursive(
                () -> leaf,
                inner -> Arbitraries.oneOf(
                        leaf,
                        inner.list().ofMaxSize(3).map(list -> nodes.arrayNode().addAll(list)),
                        objects(inner)),
                3);
    }

    private static Arbitrary<JsonNode> objects(Arbitrary<JsonNode> values) {
        return Arbitraries.maps(Arbitraries.of(FIELDS), values)
                .ofMaxSize(5)
                .map(fields -> Json.object().setAll(fields));
    }

    @Provide
    Arbitrary<Frames> messages() {
        return Combinators.combine(
                        Arbitraries.of(TYPES),
                        objects(json()),
                        Arbitraries.bytes()
                                .array(byte[].class)
                                .ofMaxSize(20)
                                .list()
                                .ofMaxSize(2))
                .as((type, content, buffers) ->
                        Frames.encode(Header.create(type, "s"), Header.NONE, Json.object(), content, buffers));
    }

    @Property(seed = SEED)
    void jsonSurvivesTheRoundTrip(@ForAll("json") JsonNode json) throws IOException {
        assertThat(Json.parse(Json.bytes(json))).isEqualTo(json);
    }

    @Property(seed = SEED)
    void anyMessageDecodesBehindAnyRoute(
            @ForAll("messages") Frames sent, @ForAll String key, @ForAll @Size(max = 3) List<byte[]> route)
            throws IOException {
        List<byte[]> parts = new ArrayList<>(route);
        parts.addAll(codec(key).encode(sent));
        Frames received = codec(key).decode(parts, problem -> {
            throw new AssertionError(problem);
        });
        assertThat(received).usingRecursiveComparison().isEqualTo(sent);
        assertThat(received.decode().content()).isNotInstanceOf(Content.Unknown.class);
    }

    @Property(seed = SEED)
    void oneChangedBitInASignedPartIsRefused(@ForAll("messages") Frames sent, @ForAll Random random) {
        List<byte[]> parts = codec("key").encode(sent);
        int which = 1 + random.nextInt(5);
        byte[] changed = parts.get(which).clone();
        changed[random.nextInt(changed.length)] ^= (byte) (1 << random.nextInt(8));
        parts.set(which, changed);
        List<Problem> problems = new ArrayList<>();
        assertThat(codec("key").decode(parts, problems::add)).isNull();
        assertThat(problems).extracting(Problem::kind).containsExactly(Problem.Kind.BAD_SIGNATURE);
    }

    @Property(seed = SEED, tries = 1000)
    void damagedJsonDecodesOrIsRefusedInWords(@ForAll("messages") Frames sent, @ForAll Random random) {
        byte[] damaged = Arrays.copyOf(sent.content(), Math.max(1, sent.content().length - random.nextInt(2)));
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
        try {
            assertThat(new Frames(sent.header(), sent.parent(), sent.metadata(), damaged, List.of())
                            .decode()
                            .content())
                    .isNotNull();
        } catch (IOException refused) {
            assertThat(refused).hasMessageStartingWith("it is not valid JSON (line ");
        }
    }

    /** Test case 2 of RFC 4231, with its text cut into the four signed parts. */
    @Example
    void theSignatureIsTheLowerCaseHexHmacOfTheFourParts() {
        var frames = new Frames(
                "what do ".getBytes(UTF_8),
                "ya want ".getBytes(UTF_8),
                "for ".getBytes(UTF_8),
                "nothing?".getBytes(UTF_8),
                List.of(new byte[] {1}));
        assertThat(codec("Jefe").encode(frames).get(1))
                .asString()
                .isEqualTo("5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843");
    }
}
