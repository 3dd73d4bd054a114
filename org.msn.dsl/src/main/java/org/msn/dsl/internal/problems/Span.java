package org.msn.dsl.internal.problems;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Named;

/** A run of characters in a file. */
public record Span(int offset, int length) {
    public static Span between(int offset, int end) {
        return new Span(offset, end - offset);
    }

    public static Span of(INode node) {
        return new Span(node.getOffset(), node.getLength());
    }

    public static Span of(EObject object) {
        return of(NodeModelUtils.findActualNodeFor(object));
    }

    /** The text of one value of a feature. */
    public static Span of(EObject object, EStructuralFeature feature, int index) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(object, feature);
        return index < nodes.size() ? of(nodes.get(index)) : of(object);
    }

    public static Span ofName(Named named) {
        return of(named, MsnPackage.Literals.NAMED__NAME, 0);
    }

    /** The first word of an object's text, which is the keyword of a clause or an attribute. */
    public static Span ofFirstWord(EObject object) {
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(object).getLeafNodes()) {
            if (!leaf.isHidden()) {
                return of(leaf);
            }
        }
        return of(object);
    }

    public int end() {
        return offset + length;
    }
}
