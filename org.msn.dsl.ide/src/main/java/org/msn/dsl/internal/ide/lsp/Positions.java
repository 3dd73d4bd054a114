package org.msn.dsl.internal.ide.lsp;

import java.util.List;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.SourceText;

/** Between our offsets and the protocol's lines and UTF-16 columns, both counted from 0. */
final class Positions {
    private Positions() {}

    static int offset(SourceText source, Position position) {
        int start = source.lineStart(Math.max(0, position.getLine()) + 1);
        return start
                + Math.max(
                        0,
                        Math.min(
                                position.getCharacter(),
                                source.place(new Span(start, 0)).lineText().length()));
    }

    static Range range(SourceText source, Span span) {
        return new Range(position(source, span.offset()), position(source, span.end()));
    }

    static List<TextEdit> edits(SourceText source, List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(source, edit.span()), edit.text()))
                .toList();
    }

    /** The location of a name, which lies on one line. */
    static Location location(String uri, Place place) {
        int start = place.lineText().offsetByCodePoints(0, place.column() - 1);
        return new Location(
                uri,
                new Range(
                        new Position(place.line() - 1, start),
                        new Position(place.line() - 1, start + place.span().length())));
    }

    private static Position position(SourceText source, int offset) {
        int line = source.line(offset);
        return new Position(line - 1, offset - source.lineStart(line));
    }
}
