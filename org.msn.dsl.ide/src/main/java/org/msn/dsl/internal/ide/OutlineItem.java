package org.msn.dsl.internal.ide;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.Arc;
import org.msn.dsl.internal.msn.Commodities;
import org.msn.dsl.internal.msn.Commodity;
import org.msn.dsl.internal.msn.Named;
import org.msn.dsl.internal.msn.Network;
import org.msn.dsl.internal.msn.Node;
import org.msn.dsl.internal.msn.Nodes;
import org.msn.dsl.internal.msn.RandomDeclaration;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.syntax.Tokens;

/**
 * An entry of a file's outline. It holds nothing of the EMF model, so it may go to any thread.
 *
 * @param keyword the word that declares it
 * @param whole its whole text
 * @param name the part to select
 */
public record OutlineItem(
        String keyword, String label, String detail, Span whole, Span name, List<OutlineItem> children) {
    private static final int LONGEST_DETAIL = 60;

    public static List<OutlineItem> of(MsnResource file) {
        return items(file.declarations());
    }

    private static List<OutlineItem> items(List<? extends EObject> objects) {
        return objects.stream().flatMap(OutlineItem::items).toList();
    }

    private static Stream<OutlineItem> items(EObject object) {
        SourceText source = MsnResource.of(object).source();
        if (object instanceof Nodes || object instanceof Commodities || object instanceof RandomDeclaration) {
            return object.eContents().stream().filter(Named.class::isInstance).flatMap(OutlineItem::items);
        }
        Span whole = Span.of(object);
        Span first = Span.ofFirstWord(object);
        if (!(object instanceof Named named)) {
            return Stream.of(new OutlineItem(
                    source.text(first),
                    source.text(first),
                    brief(source, first.end(), whole.end()),
                    whole,
                    first,
                    List.of()));
        }
        if (named.getName() == null || named.getName().isEmpty()) {
            return Stream.empty();
        }
        Span name = Span.ofName(named);
        if (named.eContainer() instanceof RandomDeclaration random) {
            String draws = brief(
                    source,
                    Span.of(random.getParams().get(random.getParams().size() - 1))
                            .end(),
                    Span.of(random).end());
            return Stream.of(new OutlineItem("random", named.getName(), draws, whole, name, List.of()));
        }
        String keyword = named instanceof Node ? "node" : named instanceof Commodity ? "commodity" : source.text(first);
        List<? extends EObject> members = named instanceof Network network
                ? network.getMembers()
                : named instanceof Analysis analysis ? analysis.getClauses() : List.<EObject>of();
        int detailEnd = Stream.<List<? extends EObject>>of(
                        members, named instanceof Arc arc ? arc.getAttributes() : List.of())
                .flatMap(List::stream)
                .mapToInt(next -> Span.of(next).offset())
                .findFirst()
                .orElse(whole.end());
        return Stream.of(new OutlineItem(
                keyword,
                named.getName(),
                brief(source, name.end(), detailEnd).replaceAll("^: ?| ?\\{ ?}?$", ""),
                whole,
                name,
                items(members)));
    }

    private static String brief(SourceText source, int from, int to) {
        String code = Tokens.of(source.text(Span.between(from, Math.max(from, to))))
                .limit(LONGEST_DETAIL)
                .map(token -> token.isHidden() ? " " : token.text())
                .collect(Collectors.joining());
        return Ascii.truncate(code.replaceAll(" +", " ").strip(), LONGEST_DETAIL, "...");
    }
}
