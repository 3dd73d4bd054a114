package org.msn.dsl.ui.internal.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.internal.source.Encoding;
import org.msn.dsl.internal.source.SourceException;

/** Makes Eclipse read a model in the encoding in which the command would. */
public final class EncodingDescriber implements ITextContentDescriber {
    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            try {
                describe(Sources.encodingOf(contents), description);
            } catch (SourceException e) {
                // It is still a model by its name, and the check will say what is wrong with it.
                return VALID;
            }
        }
        return VALID;
    }

    private static void describe(Encoding encoding, IContentDescription description) {
        if (encoding.marked() && description.isRequested(IContentDescription.BYTE_ORDER_MARK)) {
            description.setProperty(
                    IContentDescription.BYTE_ORDER_MARK,
                    encoding.charset().equals(StandardCharsets.UTF_8)
                            ? IContentDescription.BOM_UTF_8
                            : encoding.charset().equals(StandardCharsets.UTF_16BE)
                                    ? IContentDescription.BOM_UTF_16BE
                                    : IContentDescription.BOM_UTF_16LE);
        } else if (!encoding.marked() && description.isRequested(IContentDescription.CHARSET)) {
            description.setProperty(
                    IContentDescription.CHARSET, encoding.charset().name());
        }
    }

    /**
     * Eclipse asks this of a text that it is about to save, which keeps its byte-order mark, or else gets the project's
     * encoding.
     */
    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
