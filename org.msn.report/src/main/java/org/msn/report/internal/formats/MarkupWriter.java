package org.msn.report.internal.formats;

import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Locale;

/** Writes XML and HTML in which all that is put in stays text. */
final class MarkupWriter {
    private final Writer out;

    MarkupWriter(Writer out) {
        this.out = out;
    }

    /** Writes a piece of markup, with each {@code %s} filled by a text. Attributes must be in double quotes. */
    void line(String pattern, Object... texts) throws IOException {
        Object[] escaped = Arrays.stream(texts)
                .map(text -> XmlEscapers.xmlAttributeEscaper().escape(text.toString()))
                .toArray();
        out.append(String.format(Locale.ROOT, pattern, escaped)).append('\n');
    }

    /** Writes an element whose text keeps its line breaks as they are. */
    void block(String element, String text) throws IOException {
        out.append("<" + element + ">")
                .append(XmlEscapers.xmlContentEscaper().escape(text))
                .append("</" + element + ">\n");
    }
}
