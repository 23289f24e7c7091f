package stagebook.kernel.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.kernel.json.Json;

/**
 * Publishes one cell's outputs. Jupyter can update an output but remove only all of a cell's at
 * once, so a line of progress, or printed text, is removed by clearing the cell and sending the
 * others again.
 */
final class CellOutputs implements Backend.Outputs {
  private final Publisher publisher;
  private final Request request;
  private final int count;
  private final boolean silent;

  // What to send again: the outputs so far, then the text printed since the last of them.
  private final List<Runnable> sent = new ArrayList<>();
  private final StringBuilder printed = new StringBuilder();

  private boolean progressShown;
  private Optional<String> result = Optional.empty();

  CellOutputs(Publisher publisher, Request request, int count, boolean silent) {
    this.publisher = publisher;
    this.request = request;
    this.count = count;
    this.silent = silent;
  }

  @Override
  public void print(String text) {
    if (silent) {
      return;
    }
    printed.append(text);
    publisher.print(request, text);
  }

  @Override
  public void takeBackPrinted() {
    printed.setLength(0);
    sendAgain();
  }

  @Override
  public void display(Map<String, String> bundle) {
    keep("display_data", Json.object("data", bundle, "metadata", Map.of()));
  }

  @Override
  public void result(Map<String, String> bundle) {
    result = Optional.ofNullable(bundle.get("text/plain"));
    keep(
        "execute_result",
        Json.object("execution_count", count, "data", bundle, "metadata", Map.of()));
  }

  @Override
  public void progress(String text) {
    Map<String, Object> id =
        Json.object("display_id", "progress-" + Integer.toHexString(request.header().hashCode()));
    publish(
        progressShown ? "update_display_data" : "display_data",
        Json.object("data", Map.of("text/plain", text), "metadata", Map.of(), "transient", id));
    progressShown = true;
  }

  void removeProgress() {
    if (progressShown) {
      sendAgain();
    }
  }

  private void sendAgain() {
    progressShown = false;
    publish("clear_output", Json.object("wait", false));
    sent.forEach(Runnable::run);
    publisher.print(request, printed.toString());
  }

  /** The plain text of the cell's result. */
  Optional<String> result() {
    return result;
  }

  void publish(String type, Map<String, Object> content) {
    if (!silent) {
      publisher.publish(request, type, content);
    }
  }

  private void keep(String type, Map<String, Object> content) {
    Runnable send = () -> publish(type, content);
    String before = printed.toString();
    printed.setLength(0);
    sent.add(() -> publisher.print(request, before));
    sent.add(send);
    send.run();
  }
}
