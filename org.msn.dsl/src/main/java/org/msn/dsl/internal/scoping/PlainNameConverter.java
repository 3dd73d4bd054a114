package org.msn.dsl.internal.scoping;

import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;

/** Names have no parts: the point in "St. Gallen" separates nothing. */
public class PlainNameConverter implements IQualifiedNameConverter {
    @Override
    public String toString(QualifiedName name) {
        return name.getLastSegment();
    }

    @Override
    public QualifiedName toQualifiedName(String name) {
        return QualifiedName.create(name);
    }
}
