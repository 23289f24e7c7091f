package stagebook.kernel.protocol;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the protocol asks of a language. Cursors here count Java chars. */
public interface Backend {
  /** Why a cell failed. */
  record Failure(String name, String message, List<String> traceback) {}

  /** Candidates for the text from {@code start} to {@code end}. */
  record Completions(int start, int end, List<Candidate> candidates) {}

  /** {@code type} is a word such as "keyword" or "magic"; {@code detail} may be empty. */
  record Candidate(String text, String type, String detail) {}

  /** Whether a console should run what has been typed, or wait for more. */
  enum Completeness {
    COMPLETE,
    INCOMPLETE,
    INVALID
  }

  /** Where a running cell's outputs go. A bundle has a text for each MIME type. */
  interface Outputs {
    Outputs NOWHERE =
        new Outputs() {
          @Override
          public void print(String text) {}

          @Override
          public void takeBackPrinted() {}

          @Override
          public void display(Map<String, String> bundle) {}

          @Override
          public void result(Map<String, String> bundle) {}

          @Override
          public void progress(String text) {}
        };

    void print(String text);

    /** Removes the text that was printed since the last other output. */
    void takeBackPrinted();

    void display(Map<String, String> bundle);

    void result(Map<String, String> bundle);

    /** Shows a line that the next one replaces, and that is gone when the cell ends. */
    void progress(String text);
  }

  /** The fields of {@code kernel_info_reply} that describe the implementation and the language. */
  Map<String, Object> info();

  Optional<Failure> execute(String code, Outputs outputs);

  /** Stops the running cell, if there is one. It is called from another thread. */
  void interrupt();

  Completions complete(String code, int cursor);

  Optional<Map<String, String>> inspect(String code, int cursor);

  Completeness completeness(String code);
}
