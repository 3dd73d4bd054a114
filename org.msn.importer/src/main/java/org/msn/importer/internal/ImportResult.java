package org.msn.importer.internal;

import java.util.List;
import java.util.Optional;
import org.msn.dsl.internal.problems.Problem;

/**
 * What came of an import.
 *
 * @param model its text, which is valid and formatted; none if the file has an error
 * @param problems that error and the warnings, at their places in the file
 * @param optionWarnings the warnings about the options, and the analysis that they ask for
 * @param summary how large the network is
 */
public record ImportResult(
        Optional<String> model, List<Problem> problems, List<String> optionWarnings, String summary) {}
