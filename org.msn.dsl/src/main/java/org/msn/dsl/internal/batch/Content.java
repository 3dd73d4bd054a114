package org.msn.dsl.internal.batch;

import java.io.IOException;
import java.io.Writer;

/** Text that is written when its destination is ready, as it may be too long to hold. */
@FunctionalInterface
public interface Content {
    void writeTo(Writer out) throws IOException;
}
