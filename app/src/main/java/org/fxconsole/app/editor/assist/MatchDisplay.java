package org.fxconsole.app.editor.assist;

import java.util.List;
import org.fxconsole.app.editor.assist.CodeAssist.Match;

/** A way of showing completions. */
interface MatchDisplay {
    /**
     * Shows or updates the matches.
     *
     * @param selected an index, or -1 for none
     * @param start the offset in the input where a match would go
     */
    void show(List<Match> matches, int selected, int start, int mostRows);

    void hide();

    /** How far the selection moves for a step down. */
    int rowStride();
}
