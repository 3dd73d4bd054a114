package org.msn.dsl.internal.batch;

import java.nio.file.Path;
import java.util.List;

/**
 * A file that was to be run and could not be, or a folder that could not be searched.
 *
 * @param errors at least one, each in one line. They may lie in a file that this one imports.
 */
public record BrokenModel(Path file, List<String> errors) {}
