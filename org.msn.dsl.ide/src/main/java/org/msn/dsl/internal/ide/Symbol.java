package org.msn.dsl.internal.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.EObjectAtOffsetHelper;
import org.msn.dsl.internal.msn.Named;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.syntax.Names;

/**
 * A name in a text, where it is declared or used.
 *
 * @param span the name in the text
 * @param declaration what it names, which may be in an imported file
 */
public record Symbol(Span span, Named declaration) {
    /** The name that an offset is in, or at the end of. */
    public static Optional<Symbol> at(MsnResource file, int offset) {
        return IntStream.of(offset, offset - 1)
                .filter(inside -> inside >= 0)
                .mapToObj(inside -> NodeModelUtils.findLeafNodeAtOffset(
                        file.getParseResult().getRootNode(), inside))
                .flatMap(leaf -> leaf == null ? Stream.empty() : of(leaf).stream())
                .findFirst();
    }

    private static Optional<Symbol> of(ILeafNode leaf) {
        if (leaf.isHidden()) {
            return Optional.empty();
        }
        for (INode node = leaf; node != null && node.getLength() == leaf.getLength(); node = node.getParent()) {
            if (node.getGrammarElement() instanceof CrossReference) {
                return new EObjectAtOffsetHelper().getCrossReferencedElement(node) instanceof Named target
                                && !target.eIsProxy()
                        ? Optional.of(new Symbol(Span.of(leaf), target))
                        : Optional.empty();
            }
        }
        return NodeModelUtils.findActualSemanticObjectFor(leaf) instanceof Named named
                        && named.getName() != null
                        && Span.ofName(named).equals(Span.of(leaf))
                ? Optional.of(new Symbol(Span.of(leaf), named))
                : Optional.empty();
    }

    /** Where the name is declared. */
    public Place place() {
        return MsnResource.of(declaration).source().place(Span.ofName(declaration));
    }

    /** Every mention of the same thing in a file, which may have been loaded on its own. */
    public List<Symbol> mentionsIn(MsnResource file) {
        Place declared = place();
        Path home = MsnResource.realPath(declared.file());
        Map<Named, Boolean> same = new HashMap<>();
        List<Symbol> mentions = new ArrayList<>();
        for (ILeafNode leaf : file.getParseResult().getRootNode().getLeafNodes()) {
            if (!leaf.isHidden() && Names.read(leaf.getText()).equals(declaration.getName())) {
                of(leaf).filter(other -> same.computeIfAbsent(
                                other.declaration,
                                unused -> other.place().span().equals(declared.span())
                                        && MsnResource.realPath(other.place().file())
                                                .equals(home)))
                        .ifPresent(mentions::add);
            }
        }
        return mentions;
    }
}
