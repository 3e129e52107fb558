package org.fxconsole.rendering.export.font;

import java.awt.geom.Path2D;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes the smallest TrueType font that PDF readers accept. The tables are those of the OpenType specification. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is freshly allocated.
final class TrueTypeFile {
    private static final int VERSION_1 = 0x10000;
    private static final int ASCENT = 930;
    private static final int DESCENT = -240;
    private static final int WINDOWS = 3;
    private static final int SHORT_MAP_CHARACTERS = 256;

    private TrueTypeFile() {}

    /** A font whose glyphs, from number 1, are those of these characters, which are in ascending order. */
    static byte[] of(String name, List<Character> characters, List<Glyph> drawn) {
        List<Glyph> glyphs = new ArrayList<>(drawn);
        glyphs.addFirst(new Glyph(new Path2D.Float(), 0));
        ByteArrayOutputStream outlines = new ByteArrayOutputStream();
        ByteBuffer offsets = ByteBuffer.allocate(4 * glyphs.size() + 4).putInt(0);
        ByteBuffer metrics = ByteBuffer.allocate(4 * glyphs.size());
        int widest = 0;
        int mostPoints = 0;
        for (Glyph glyph : glyphs) {
            Contours contours = new Contours(glyph.outline());
            outlines.writeBytes(contours.toBytes());
            offsets.putInt(outlines.size());
            shorts(metrics, glyph.advance(), contours.left());
            widest = Math.max(widest, glyph.advance());
            mostPoints = Math.max(mostPoints, contours.pointCount());
        }
        SortedMap<String, byte[]> tables = new TreeMap<>();
        tables.put("cmap", characters.size() <= SHORT_MAP_CHARACTERS ? shortMap(characters) : longMap(characters));
        tables.put("glyf", outlines.toByteArray());
        tables.put("head", fontHeader(widest));
        tables.put("hhea", horizontalHeader(widest, glyphs.size()));
        tables.put("hmtx", metrics.array());
        tables.put("loca", offsets.array());
        tables.put(
                "maxp",
                shorts(table(32), glyphs.size(), mostPoints, mostPoints, 0, 0, 1)
                        .array());
        tables.put("name", postScriptName(name));
        tables.put(
                "OS/2", shorts(ByteBuffer.allocate(86), 1, widest / 2, 400, 5).array());
        tables.put("post", namelessGlyphs(glyphs.size()));
        return assemble(tables);
    }

    static ByteBuffer shorts(ByteBuffer out, int... values) {
        for (int value : values) {
            out.putShort((short) value);
        }
        return out;
    }

    static int padded(int length) {
        return (length + 3) & ~3;
    }

    private static ByteBuffer table(int bytes) {
        return ByteBuffer.allocate(bytes).putInt(VERSION_1);
    }

    private static byte[] fontHeader(int widest) {
        int magic = 0x5f0f3cf5;
        int longOffsets = 1;
        ByteBuffer head = table(54).putInt(VERSION_1).putInt(0).putInt(magic);
        shorts(head, 0, Glyph.UNITS_PER_EM).putLong(0).putLong(0);
        return shorts(head, 0, DESCENT, widest, ASCENT, 0, 8, 2, longOffsets).array();
    }

    private static byte[] horizontalHeader(int widest, int glyphs) {
        ByteBuffer header = shorts(table(36), ASCENT, DESCENT, 0, widest, 0, 0, widest, 1);
        return shorts(header.position(34), glyphs).array();
    }

    /** Format 4, which a font with a one-byte encoding must have. Each character is a segment of its own. */
    private static byte[] shortMap(List<Character> characters) {
        int basicPlane = 1;
        int segments = characters.size() + 1;
        int length = 16 + 8 * segments;
        int range = 2 * Integer.highestOneBit(segments);
        ByteBuffer map = shorts(ByteBuffer.allocate(12 + length), 0, 1, WINDOWS, basicPlane)
                .putInt(12);
        shorts(map, 4, length, 0, 2 * segments, range, Integer.numberOfTrailingZeros(range) - 1, 2 * segments - range);
        characters.forEach(map::putChar);
        shorts(map, Character.MAX_VALUE, 0);
        characters.forEach(map::putChar);
        shorts(map, Character.MAX_VALUE);
        for (int index = 0; index < characters.size(); index++) {
            shorts(map, index + 1 - characters.get(index));
        }
        return shorts(map, 1).array();
    }

    /** Format 12, which has room for all of Chinese. */
    private static byte[] longMap(List<Character> characters) {
        int fullUnicode = 10;
        int segmented = 12;
        int length = 16 + 12 * characters.size();
        ByteBuffer map = shorts(ByteBuffer.allocate(12 + length), 0, 1, WINDOWS, fullUnicode)
                .putInt(12);
        shorts(map, segmented, 0).putInt(length).putInt(0).putInt(characters.size());
        for (int index = 0; index < characters.size(); index++) {
            map.putInt(characters.get(index)).putInt(characters.get(index)).putInt(index + 1);
        }
        return map.array();
    }

    /** The format that leaves the names out would be shorter, but PDFBox warns of it. */
    private static byte[] namelessGlyphs(int glyphs) {
        ByteBuffer post = shorts(ByteBuffer.allocate(34 + 2 * glyphs), 2, 0, 0, 0, -120, 50);
        return shorts(post.position(32), glyphs).array();
    }

    private static byte[] postScriptName(String name) {
        int english = 0x409;
        int postScript = 6;
        byte[] text = name.getBytes(StandardCharsets.UTF_16BE);
        ByteBuffer names = shorts(ByteBuffer.allocate(18 + text.length), 0, 1, 18);
        return shorts(names, WINDOWS, 1, english, postScript, text.length, 0)
                .put(text)
                .array();
    }

    private static byte[] assemble(SortedMap<String, byte[]> tables) {
        int offset = 12 + 16 * tables.size();
        int size = offset
                + tables.values().stream()
                        .mapToInt(table -> padded(table.length))
                        .sum();
        ByteBuffer file = shorts(table(size), tables.size(), 128, 3, 16 * tables.size() - 128);
        for (Map.Entry<String, byte[]> entry : tables.entrySet()) {
            byte[] table = entry.getValue();
            file.put(offset, table);
            int checksum = 0;
            for (int at = 0; at < table.length; at += 4) {
                checksum += file.getInt(offset + at);
            }
            file.put(entry.getKey().getBytes(StandardCharsets.US_ASCII));
            file.putInt(checksum).putInt(offset).putInt(table.length);
            offset += padded(table.length);
        }
        return file.array();
    }
}
