package org.msn.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.msn.dsl.internal.msn.Commodity;
import org.msn.dsl.internal.msn.Named;
import org.msn.dsl.internal.msn.Node;
import org.msn.dsl.internal.msn.RandomDeclaration;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.SourceText;

/** Finds what a modeller has written about a declaration. */
public final class Comments {
    private Comments() {}

    /** The comments on the lines just above a declaration, with no blank line between and no code before them. */
    public static String above(Named named) {
        EObject statement =
                named instanceof Node || named instanceof Commodity || named.eContainer() instanceof RandomDeclaration
                        ? named.eContainer()
                        : named;
        SourceText source = MsnResource.of(named).source();
        List<ILeafNode> comments = new ArrayList<>();
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(statement).getLeafNodes()) {
            if (!leaf.isHidden()) {
                break;
            }
            if (leaf.getText().startsWith("/")
                    && source.text(Span.between(source.lineStart(source.line(leaf.getOffset())), leaf.getOffset()))
                            .isBlank()) {
                comments.add(0, leaf);
            }
        }
        Deque<String> lines = new ArrayDeque<>();
        int below = source.line(Span.of(statement).offset());
        for (ILeafNode comment : comments) {
            if (source.line(comment.getEndOffset()) < below - 1) {
                break;
            }
            below = source.line(comment.getOffset());
            lines.push(comment.getText()
                    .replaceAll("^//+|^/\\*+|\\*+/$", "")
                    .lines()
                    .map(line -> line.replaceFirst("^\\s*\\*?", "").strip())
                    .collect(Collectors.joining("\n"))
                    .strip());
        }
        return String.join("\n", lines);
    }
}
