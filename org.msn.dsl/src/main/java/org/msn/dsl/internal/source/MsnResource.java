package org.msn.dsl.internal.source;

import com.google.common.base.Throwables;
import com.google.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.msn.Declaration;
import org.msn.dsl.internal.msn.Model;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Span;

/** One parsed file. However it is loaded, its text passes the limits before the parser sees it. */
public class MsnResource extends LazyLinkingResource {
    @Inject
    private SyntaxChecker syntax;

    private SourceText source = new SourceText(Path.of(""), "");
    private List<Finding> syntaxErrors = List.of();

    public static MsnResource of(EObject object) {
        return (MsnResource) object.eResource();
    }

    /** The path under which a file is known, whichever path or link led to it. */
    public static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    public static URI uriOf(Path file) {
        return URI.createFileURI(realPath(file).toString());
    }

    /** Parses a text into this new resource, and adds that to a set. */
    public MsnResource load(SourceText text, ResourceSet set) {
        setURI(uriOf(text.file()));
        set.getResources().add(this);
        setLoaded(true);
        parse(text);
        return this;
    }

    @Override
    protected void doLoad(InputStream stream, @Nullable Map<?, ?> options) throws IOException {
        parse(SourceReader.read(Path.of(getURI().isFile() ? getURI().toFileString() : getURI().lastSegment()), stream));
    }

    @Override
    public void reparse(String text) {
        parse(new SourceText(source.file(), text));
    }

    @Override
    public void update(int offset, int replacedLength, String newText) {
        reparse(new StringBuilder(source.text())
                .replace(offset, offset + replacedLength, newText)
                .toString());
    }

    private void parse(SourceText text) {
        source = text;
        Optional<Finding> refusal = syntax.refusal(text.text());
        updateInternalState(getParseResult(), parse(refusal.isPresent() ? "" : text.text()));
        syntaxErrors = refusal.map(List::of).orElseGet(() -> syntax.explain(text, getParseResult()));
    }

    private IParseResult parse(String text) {
        try {
            return getParser().parse(new StringReader(text));
        } catch (ParseException e) {
            // Xtext wraps this error, for which the front ends have advice.
            Throwables.throwIfInstanceOf(Throwables.getRootCause(e), OutOfMemoryError.class);
            throw e;
        }
    }

    /** Xtext's own messages for these are replaced by {@link #syntaxErrors}. */
    @Override
    protected void addSyntaxErrors() {}

    public SourceText source() {
        return source;
    }

    public List<Finding> syntaxErrors() {
        return syntaxErrors;
    }

    /** The root, which the grammar makes for any text. */
    public Model model() {
        return (Model) getContents().get(0);
    }

    public List<Declaration> declarations() {
        return model().getDeclarations();
    }

    public <T> List<T> declarations(Class<T> kind) {
        return declarations().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Words for where an object stands, as seen from this file. */
    public String describe(EObject object, Span span) {
        return describe(of(object), span);
    }

    public String describe(MsnResource home, Span span) {
        Place place = home.source.place(span);
        return home.equals(this)
                ? "line " + place.line() + ", column " + place.column()
                : place.file().getFileName() + ":" + place.line() + ":" + place.column();
    }
}
