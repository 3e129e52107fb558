"""Feeds each JSON string on standard input to pyte, and prints the characters it shows as a JSON list."""

import json
import sys
import unicodedata

import pyte

COLUMNS = 400
LINES = 256


class CountingScreen(pyte.Screen):
    """Counts the lines that scroll off the top, so that rows can be numbered from the start of the text."""

    scrolled = 0

    def index(self) -> None:
        self.scrolled += self.cursor.y == LINES - 1
        super().index()


def show(text: str) -> dict[str, object]:
    screen = CountingScreen(COLUMNS, LINES)
    screen.set_mode(pyte.modes.LNM)
    pyte.Stream(screen).feed(text)
    glyphs = []
    for y, line in sorted(screen.buffer.items()):
        for x, char in sorted(line.items()):
            if char.data.strip():
                flags = (char.bold, char.italics, char.underscore, char.reverse, char.strikethrough)
                style = "".join(letter for letter, on in zip("biurs", flags, strict=True) if on)
                letter = unicodedata.normalize("NFC", char.data)
                glyphs.append(f"{y + screen.scrolled}:{x} {letter} {char.fg} {char.bg} {style}")
    return {"firstLine": screen.scrolled, "glyphs": glyphs}


for request in sys.stdin:
    print(json.dumps(show(json.loads(request))), flush=True)
