package org.msn.dsl.internal.scoping;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.msn.dsl.internal.msn.Named;

/** Names, each with the first thing that was declared under it. */
public final class NameSpace {
    private final Map<String, Named> first = new LinkedHashMap<>();
    private final List<Clash> clashes = new ArrayList<>();

    /** Two things with one name. */
    public record Clash(Named first, Named second) {}

    void declare(Named named) {
        Named earlier = named.getName() == null ? null : first.putIfAbsent(named.getName(), named);
        if (earlier != null) {
            clashes.add(new Clash(earlier, named));
        }
    }

    public Optional<Named> find(String name) {
        return Optional.ofNullable(first.get(name));
    }

    public Collection<Named> all() {
        return Collections.unmodifiableCollection(first.values());
    }

    public List<Clash> clashes() {
        return Collections.unmodifiableList(clashes);
    }
}
