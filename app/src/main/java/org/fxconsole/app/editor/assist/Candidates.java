package org.fxconsole.app.editor.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.fxconsole.app.editor.assist.CodeAssist.Match;

/** What can be worked out from a list of matches. */
final class Candidates {
    private Candidates() {}

    /** The start that all the matches share, never ending inside a character. */
    static String commonPrefix(List<Match> matches) {
        String first = matches.getFirst().text();
        int length = first.length();
        for (Match match : matches) {
            while (!match.text().regionMatches(0, first, 0, length)) {
                length--;
            }
        }
        boolean split = length > 0 && Character.isHighSurrogate(first.charAt(length - 1));
        return first.substring(0, split ? length - 1 : length);
    }

    /** The matches that start with the typed text in any case, not counting the % of a magic; exact case first. */
    static List<Match> filter(List<Match> matches, String typed) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        return matches.stream()
                .filter(match -> {
                    String text = match.text().toLowerCase(Locale.ROOT);
                    return text.startsWith(wanted) || text.startsWith("%" + wanted) || text.startsWith("%%" + wanted);
                })
                .sorted(Comparator.comparing(match -> !match.text().startsWith(typed)))
                .toList();
    }
}
