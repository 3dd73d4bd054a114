package org.msn.dsl.internal.ide.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.msn.dsl.internal.problems.Fix;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.source.SourceText;

/** Quick fixes in the form that a client takes: with their edits, or as a command that has the server send them. */
final class FixActions {
    static final String COMMAND = "msn.applyFix";

    private FixActions() {}

    /** Whether the client asks for quick fixes, and could apply one. */
    static boolean areWanted(CodeActionParams request, ClientFeatures client) {
        return (client.codeActions() || client.appliesEdits())
                && Optional.ofNullable(request.getContext())
                        .map(CodeActionContext::getOnly)
                        .map(kinds -> kinds.contains(CodeActionKind.QuickFix) || kinds.contains(CodeActionKind.Empty))
                        .orElse(true);
    }

    static Either<Command, CodeAction> of(
            String uri, SourceText source, Problem problem, Fix fix, ClientFeatures client) {
        List<TextEdit> edits = Positions.edits(source, fix.edits());
        if (!client.codeActions()) {
            return Either.forLeft(new Command(fix.label(), COMMAND, List.of(uri, edits)));
        }
        CodeAction action = new CodeAction(fix.label());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(DiagnosticsPublisher.diagnostic(source, problem)));
        action.setEdit(new WorkspaceEdit(Map.of(uri, edits)));
        return Either.forRight(action);
    }

    /** The edit of a command that the client has sent back. */
    static WorkspaceEdit edit(ExecuteCommandParams command) {
        List<Object> arguments = Objects.requireNonNullElse(command.getArguments(), List.of());
        if (COMMAND.equals(command.getCommand())
                && arguments.size() == 2
                && arguments.get(0) instanceof JsonPrimitive uri
                && arguments.get(1) instanceof JsonArray edits) {
            return new WorkspaceEdit(Map.of(uri.getAsString(), List.of(new Gson().fromJson(edits, TextEdit[].class))));
        }
        throw new ResponseErrorException(new ResponseError(
                ResponseErrorCode.InvalidParams, "This is no command that the server has offered", null));
    }
}
