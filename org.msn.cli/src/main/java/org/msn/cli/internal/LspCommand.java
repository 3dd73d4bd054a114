package org.msn.cli.internal;

import java.util.concurrent.Callable;
import org.msn.dsl.internal.ide.lsp.MsnLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code msn lsp}. */
@Command(name = "lsp", description = "Starts the language server, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @Option(names = "--stdio", hidden = true, description = "Many editors pass this. It is the only way that there is.")
    boolean stdio;

    /** The protocol asks for status 1 if the client leaves without a shutdown. */
    @Override
    public Integer call() {
        return MsnLanguageServer.serve(System.in, System.out) ? 0 : 1;
    }
}
