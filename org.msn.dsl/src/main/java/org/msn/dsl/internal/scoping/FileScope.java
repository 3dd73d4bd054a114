package org.msn.dsl.internal.scoping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.msn.dsl.internal.model.DeclarationKind;
import org.msn.dsl.internal.msn.Commodities;
import org.msn.dsl.internal.msn.Declaration;
import org.msn.dsl.internal.msn.Import;
import org.msn.dsl.internal.msn.Named;
import org.msn.dsl.internal.msn.RandomDeclaration;
import org.msn.dsl.internal.source.MsnResource;

/** All that a file can see: its own declarations, and those of the files that it imports, directly or not. */
public final class FileScope {
    private final Map<MsnResource, Import> imported = new LinkedHashMap<>();
    private final Map<EClass, NameSpace> spaces = new LinkedHashMap<>();
    private final List<RandomDeclaration> random = new ArrayList<>();
    private boolean complete = true;

    private FileScope(MsnResource file) {
        Deque<MsnResource> waiting = new ArrayDeque<>(List.of(file));
        while (!waiting.isEmpty()) {
            MsnResource importer = waiting.remove();
            for (Import statement : importer.declarations(Import.class)) {
                Optional<MsnResource> target = ImportedFile.of(statement).resource();
                complete &= target.isPresent() && target.get().syntaxErrors().isEmpty();
                if (target.isPresent() && !target.get().equals(file) && !imported.containsKey(target.get())) {
                    imported.put(target.get(), imported.getOrDefault(importer, statement));
                    waiting.add(target.get());
                }
            }
        }
        imported.keySet().forEach(other -> declare(other, false));
        declare(file, true);
    }

    /** The scope of the file that holds an object. */
    public static FileScope of(EObject object) {
        return Memo.of(
                EcoreUtil2.getRootContainer(object), FileScope.class, () -> new FileScope(MsnResource.of(object)));
    }

    private void declare(MsnResource file, boolean withAnalyses) {
        random.addAll(file.declarations(RandomDeclaration.class));
        for (Declaration declaration : file.declarations()) {
            List<? extends Named> declared =
                    switch (DeclarationKind.of(declaration)) {
                        case NETWORK, PARAM, DISTRIBUTION -> List.of((Named) declaration);
                        case ANALYSIS -> withAnalyses ? List.of((Named) declaration) : List.of();
                        case COMMODITIES -> ((Commodities) declaration).getItems();
                        case RANDOM -> ((RandomDeclaration) declaration).getParams();
                        case IMPORT -> List.of();
                    };
            declared.forEach(named -> names(named.eClass()).declare(named));
        }
    }

    /** The name space of params, distributions, commodities, networks or analyses. */
    public NameSpace names(EClass kind) {
        return spaces.computeIfAbsent(kind, unused -> new NameSpace());
    }

    /** The declarations of random params, those of the imported files first. */
    public List<RandomDeclaration> randomDeclarations() {
        return Collections.unmodifiableList(random);
    }

    public List<NameSpace.Clash> clashes() {
        return spaces.values().stream()
                .flatMap(space -> space.clashes().stream())
                .toList();
    }

    /** The other files, each with the import of this one through which it is first reached. */
    public Map<MsnResource, Import> imported() {
        return Collections.unmodifiableMap(imported);
    }

    /** Tells whether every import could be read. If not, a name that is unknown may well be right. */
    public boolean isComplete() {
        return complete;
    }
}
