package stagebook.kernel.course;

import static stagebook.kernel.json.Json.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import stagebook.kernel.course.Sheet.Example;
import stagebook.kernel.course.Sheet.Part;
import stagebook.kernel.course.Sheet.Prose;
import stagebook.kernel.course.Sheet.Task;
import stagebook.kernel.course.Sheet.Tests;
import stagebook.kernel.install.Kernelspecs;
import stagebook.kernel.json.Json;

/** Writes a sheet as a notebook with nbgrader's metadata. */
public enum SheetNotebook {
  /** With solutions and hidden tests: what nbgrader calls the source. */
  INSTRUCTOR,
  /** Without them. It can be handed in just as nbgrader's own release can. */
  STUDENT;

  public String write(Sheet sheet) {
    List<Object> cells = new ArrayList<>();
    for (Part part : sheet.parts()) {
      Map<String, Object> cell = cell(part);
      cell.put("id", "cell-" + (cells.size() + 1));
      cells.add(cell);
    }
    Map<String, Object> kernel =
        object(
            "display_name",
            Kernelspecs.displayName(sheet.language()),
            "language",
            sheet.language().name(),
            "name",
            Kernelspecs.name(sheet.language()));
    return Json.pretty(
        object(
            "cells",
            cells,
            "metadata",
            object("kernelspec", kernel),
            "nbformat",
            4,
            "nbformat_minor",
            5));
  }

  private Map<String, Object> cell(Part part) {
    return switch (part) {
      case Prose(String text) ->
          object("cell_type", "markdown", "metadata", object(), "source", text);
      case Example(String code) -> code(code, object());
      case Task task ->
          code(
              this == STUDENT ? task.answeredWith(Sheet.STUB) : task.code(),
              graded("answer-" + task.name(), OptionalInt.empty()));
      case Tests tests ->
          code(
              this == STUDENT ? tests.visible() : tests.code(),
              graded(tests.id(), OptionalInt.of(tests.points())));
    };
  }

  /** The metadata of a cell of tests, which has points, or else of an answer. */
  private Map<String, Object> graded(String id, OptionalInt points) {
    boolean test = points.isPresent();
    Map<String, Object> nbgrader =
        object(
            "grade",
            test,
            "grade_id",
            id,
            "locked",
            test,
            "schema_version",
            3,
            "solution",
            !test,
            "task",
            false);
    points.ifPresent(number -> nbgrader.put("points", number));
    Map<String, Object> metadata = object("nbgrader", nbgrader);
    if (this == STUDENT) {
      // The tag lets "Run All" go on past a task that is not answered yet.
      metadata.putAll(
          object("deletable", false, "editable", !test, "tags", List.of("raises-exception")));
    }
    return metadata;
  }

  private static Map<String, Object> code(String source, Map<String, Object> metadata) {
    return object(
        "cell_type",
        "code",
        "execution_count",
        Optional.empty(),
        "metadata",
        metadata,
        "outputs",
        List.of(),
        "source",
        source);
  }
}
