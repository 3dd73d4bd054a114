package org.msn.dsl.internal.ide.lsp;

import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/** Keeps messages from the server before {@code initialize} and after {@code shutdown}, as the protocol asks. */
final class Lifecycle {
    private enum State {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private volatile State state = State.NEW;
    private volatile @Nullable MessageConsumer client;

    boolean isShutDown() {
        return state == State.SHUT_DOWN;
    }

    /** LSP4J calls this once for each direction. */
    MessageConsumer wrap(MessageConsumer receiver) {
        if (receiver instanceof RemoteEndpoint) {
            return message -> {
                if (admits(message)) {
                    receiver.consume(message);
                }
            };
        }
        client = receiver;
        return receiver;
    }

    private boolean admits(Message message) {
        if (message instanceof RequestMessage request) {
            return admitsRequest(request);
        }
        return state == State.SERVING
                || !(message instanceof NotificationMessage notice)
                || "exit".equals(notice.getMethod());
    }

    private boolean admitsRequest(RequestMessage request) {
        boolean initialize = "initialize".equals(request.getMethod());
        if (state == State.SHUT_DOWN) {
            return refuse(request, ResponseErrorCode.InvalidRequest, "The server has been shut down");
        }
        if (state == State.NEW && !initialize) {
            return refuse(request, ResponseErrorCode.ServerNotInitialized, "The first request must be 'initialize'");
        }
        if (state == State.SERVING && initialize) {
            return refuse(request, ResponseErrorCode.InvalidRequest, "The server is initialized already");
        }
        state = "shutdown".equals(request.getMethod()) ? State.SHUT_DOWN : State.SERVING;
        return true;
    }

    private boolean refuse(RequestMessage request, ResponseErrorCode code, String why) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(new ResponseError(code, why, null));
        Objects.requireNonNull(client).consume(response);
        return false;
    }
}
