package org.msn.dsl.internal.validation;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;

/** Gives Xtext's own tools the same diagnostics as our front ends have. */
public class MsnResourceValidator implements IResourceValidator {
    @Inject
    private ModelChecker checker;

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, @Nullable CancelIndicator cancel) {
        MsnResource file = (MsnResource) resource;
        return ModelChecker.seenFrom(file, checker.check(file, cancel == null ? CancelIndicator.NullImpl : cancel))
                .stream()
                .map(finding -> issue(file, finding))
                .toList();
    }

    private static Issue issue(MsnResource file, Finding finding) {
        Place start = file.source().place(finding.span());
        Place end = file.source().place(new Span(finding.span().end(), 0));
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setUriToProblem(file.getURI());
        issue.setType(CheckType.FAST);
        issue.setSeverity(finding.kind().isError() ? Severity.ERROR : Severity.WARNING);
        issue.setCode(finding.kind().name());
        issue.setMessage(finding.text());
        issue.setOffset(finding.span().offset());
        issue.setLength(finding.span().length());
        issue.setLineNumber(start.line());
        issue.setColumn(start.column());
        issue.setLineNumberEnd(end.line());
        issue.setColumnEnd(end.column());
        return issue;
    }
}
