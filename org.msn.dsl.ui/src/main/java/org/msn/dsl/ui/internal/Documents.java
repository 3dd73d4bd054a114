package org.msn.dsl.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.internal.ide.LexicalServices;
import org.msn.dsl.internal.source.Encoding;
import org.msn.dsl.internal.source.SourceException;
import org.msn.dsl.internal.source.SourceText;

/** Tells a document's file and text, in the language's terms. */
public final class Documents {
    private Documents() {}

    /** The text as it is now, saved or not, at the place from which its imports are found. */
    public static SourceText source(IDocument document) {
        return new SourceText(path(document), document.get());
    }

    /** The same with its encoding, which a check warns of. This may read the file, so it is not for the UI thread. */
    public static SourceText sourceToCheck(IDocument document) {
        Path path = path(document);
        return wasOpenedInAGuessedEncoding(document) && isStillInIt(path)
                ? new SourceText(path, document.get(), Encoding.GUESSED)
                : source(document);
    }

    public static boolean wasOpenedInAGuessedEncoding(IDocument document) {
        return buffer(document)
                .map(ITextFileBuffer::getEncoding)
                .filter(Encoding.GUESSED.charset().name()::equalsIgnoreCase)
                .isPresent();
    }

    /** A buffer does not notice that saving has changed the encoding. */
    private static boolean isStillInIt(Path file) {
        try {
            return Sources.read(file).encoding().guessed();
        } catch (SourceException e) {
            return false;
        }
    }

    public static Path path(IDocument document) {
        return buffer(document)
                .map(ITextFileBuffer::getFileStore)
                .map(store -> store.toURI())
                .filter(uri -> "file".equals(uri.getScheme()))
                .map(uri -> new File(uri).toPath())
                .orElse(Path.of("untitled.msn"));
    }

    /** The document's file in the workspace; none for one that was opened from elsewhere. */
    public static Optional<IFile> file(IDocument document) {
        return buffer(document)
                .map(ITextFileBuffer::getLocation)
                .map(location -> ResourcesPlugin.getWorkspace().getRoot().findMember(location))
                .filter(IFile.class::isInstance)
                .map(IFile.class::cast);
    }

    /** The token at an offset, or the name that ends there. */
    public static Optional<LexicalServices.Word> wordAt(IDocument document, int offset) {
        try {
            IRegion line = document.getLineInformationOfOffset(offset);
            return LexicalServices.wordAt(document.get(line.getOffset(), line.getLength()), line.getOffset(), offset);
        } catch (BadLocationException e) {
            return Optional.empty();
        }
    }

    /** The document of an editor, if that edits a model. */
    public static Optional<IDocument> of(@Nullable IEditorPart editor) {
        return Optional.ofNullable(editor)
                .filter(part -> Sources.isModel(part.getEditorInput().getName()))
                .map(part -> part.getAdapter(ITextEditor.class))
                .filter(text -> text.getDocumentProvider() != null)
                .map(text -> text.getDocumentProvider().getDocument(text.getEditorInput()));
    }

    /** The files of the workspace that lie at a path. Links can make that several. */
    public static List<IFile> file(Path path) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(IFile::exists)
                .toList();
    }

    private static Optional<ITextFileBuffer> buffer(IDocument document) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document));
    }
}
