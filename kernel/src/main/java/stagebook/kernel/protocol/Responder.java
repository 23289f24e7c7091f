package stagebook.kernel.protocol;

import static stagebook.kernel.json.Json.object;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.kernel.json.JsonObject;

/** Works out the reply to each request. It touches no socket but through the publisher. */
final class Responder {
  private final Backend backend;
  private final Publisher publisher;
  private final History history = new History();
  private int count;

  Responder(Backend backend, Publisher publisher) {
    this.backend = backend;
    this.publisher = publisher;
  }

  /** The reply to a request on the shell socket; none for a message that is not a request. */
  Optional<Map<String, Object>> shell(Request request) {
    JsonObject content = request.content();
    return switch (request.type()) {
      case "execute_request" -> Optional.of(execute(request));
      case "complete_request" -> Optional.of(complete(content));
      case "inspect_request" -> Optional.of(inspect(content));
      case "is_complete_request" -> Optional.of(isComplete(content));
      case "history_request" ->
          Optional.of(object("status", "ok", "history", history.answer(content)));
      case "comm_info_request" -> Optional.of(object("status", "ok", "comms", Map.of()));
      case "comm_open" -> {
        publisher.publish(
            request,
            "comm_close",
            object("comm_id", content.text("comm_id", ""), "data", Map.of()));
        yield Optional.empty();
      }
      default -> control(request);
    };
  }

  /** The reply to a request on the control socket, which may come while a cell runs. */
  Optional<Map<String, Object>> control(Request request) {
    return switch (request.type()) {
      case "kernel_info_request" -> {
        Map<String, Object> reply =
            object(
                "status",
                "ok",
                "protocol_version",
                Wire.PROTOCOL_VERSION,
                "debugger",
                false,
                "supported_features",
                List.of());
        reply.putAll(backend.info());
        yield Optional.of(reply);
      }
      case "interrupt_request" -> {
        backend.interrupt();
        yield Optional.of(object("status", "ok"));
      }
      case "shutdown_request" -> {
        backend.interrupt();
        yield Optional.of(
            object("status", "ok", "restart", request.content().flag("restart", false)));
      }
      default ->
          request.type().endsWith("_request")
              ? Optional.of(
                  error("UnknownRequest", "this kernel does not answer " + request.type()))
              : Optional.empty();
    };
  }

  /** It has no count, which JupyterLab would show as if the cell had run. */
  Map<String, Object> aborted() {
    return object("status", "aborted");
  }

  Map<String, Object> error(String name, String message) {
    return object(
        "status", "error", "ename", name, "evalue", message, "traceback", List.of(message));
  }

  private Map<String, Object> execute(Request request) {
    String code = request.content().text("code", "");
    boolean silent = request.content().flag("silent", false);
    boolean stored = !silent && request.content().flag("store_history", true);
    count += stored ? 1 : 0;
    CellOutputs outputs = new CellOutputs(publisher, request, count, silent);
    outputs.publish("execute_input", object("code", code, "execution_count", count));
    Optional<Backend.Failure> failure = backend.execute(code, outputs);
    outputs.removeProgress();
    if (stored) {
      history.add(count, code, outputs.result());
    }
    if (failure.isEmpty()) {
      return object(
          "status",
          "ok",
          "execution_count",
          count,
          "payload",
          List.of(),
          "user_expressions",
          userExpressions(request));
    }
    Map<String, Object> error =
        object(
            "ename",
            failure.get().name(),
            "evalue",
            failure.get().message(),
            "traceback",
            failure.get().traceback());
    outputs.publish("error", error);
    Map<String, Object> reply = object("status", "error", "execution_count", count);
    reply.putAll(error);
    return reply;
  }

  private Map<String, Object> userExpressions(Request request) {
    Map<String, Object> answers = object();
    request
        .content()
        .object("user_expressions")
        .fields()
        .keySet()
        .forEach(
            name ->
                answers.put(
                    name, error("NotSupported", "this kernel does not evaluate user expressions")));
    return answers;
  }

  private Map<String, Object> complete(JsonObject content) {
    String code = content.text("code", "");
    Backend.Completions found = backend.complete(code, cursor(content));
    int start = code.codePointCount(0, found.start());
    int end = code.codePointCount(0, found.end());
    List<?> types =
        found.candidates().stream()
            .map(
                each ->
                    object(
                        "start",
                        start,
                        "end",
                        end,
                        "text",
                        each.text(),
                        "type",
                        each.type(),
                        "signature",
                        each.detail()))
            .toList();
    return object(
        "status",
        "ok",
        "matches",
        found.candidates().stream().map(Backend.Candidate::text).toList(),
        "cursor_start",
        start,
        "cursor_end",
        end,
        "metadata",
        object("_jupyter_types_experimental", types));
  }

  private Map<String, Object> inspect(JsonObject content) {
    Optional<Map<String, String>> found =
        backend.inspect(content.text("code", ""), cursor(content));
    return object(
        "status",
        "ok",
        "found",
        found.isPresent(),
        "data",
        found.orElse(Map.of()),
        "metadata",
        Map.of());
  }

  private Map<String, Object> isComplete(JsonObject content) {
    return switch (backend.completeness(content.text("code", ""))) {
      case COMPLETE -> object("status", "complete");
      case INVALID -> object("status", "invalid");
      case INCOMPLETE -> object("status", "incomplete", "indent", "");
    };
  }

  /** The protocol counts code points. */
  private static int cursor(JsonObject content) {
    String code = content.text("code", "");
    int length = code.codePointCount(0, code.length());
    return code.offsetByCodePoints(0, Math.clamp(content.number("cursor_pos", length), 0, length));
  }
}
