package org.msn.dsl.internal.source;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The texts that an editor has open, which go before the saved files. */
@FunctionalInterface
public interface OpenTexts {
    OpenTexts NONE = file -> Optional.empty();

    /** The text of a file, given by its real path, if it is open. */
    Optional<String> find(Path file);

    /**
     * The open text of a file, or else the saved one.
     *
     * @throws SourceException if it is not open and cannot be read
     */
    default SourceText read(Path file) throws SourceException {
        Optional<String> open = find(MsnResource.realPath(file));
        return open.isPresent() ? new SourceText(file, open.get()) : SourceReader.read(file);
    }

    /** Makes the imports of a resource set see these texts. */
    default void install(ResourceSet set) {
        set.eAdapters().add(new Carrier(this));
    }

    static OpenTexts of(ResourceSet set) {
        return EcoreUtil.getAdapter(set.eAdapters(), OpenTexts.class) instanceof Carrier carrier ? carrier.texts : NONE;
    }

    /** Lets the texts travel with a resource set. */
    final class Carrier extends AdapterImpl {
        private final OpenTexts texts;

        private Carrier(OpenTexts texts) {
            this.texts = texts;
        }

        @Override
        public boolean isAdapterForType(Object type) {
            return OpenTexts.class.equals(type);
        }
    }
}
