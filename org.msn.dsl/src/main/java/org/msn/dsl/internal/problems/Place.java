package org.msn.dsl.internal.problems;

import java.nio.file.Path;

/**
 * A span of a file, as people count it. It holds nothing of the model, so it may go to any thread.
 *
 * @param line counted from 1
 * @param column counted from 1, in characters
 * @param lineText the whole line on which the span starts
 */
public record Place(Path file, Span span, int line, int column, String lineText) {}
