package org.msn.engine.internal.report;

import java.util.Optional;

/**
 * A report that may have been cut short.
 *
 * @param shortcoming why it is unfinished, in words for the modeller
 */
public record Partial<T>(T value, Optional<String> shortcoming) {}
