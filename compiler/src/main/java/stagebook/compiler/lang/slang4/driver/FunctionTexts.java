package stagebook.compiler.lang.slang4.driver;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.ast.Binding;
import stagebook.compiler.lang.slang4.ast.FunctionDef;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.ast.Items;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.program.FunctionText;
import stagebook.vm.base.Span;

/** Where a program's functions are written, from the word that brings each in to its semicolon. */
final class FunctionTexts {
  private static final Pattern OPENING = Pattern.compile("\\b((export\\s+)?let|and|method)\\s+$");
  private static final int LONGEST_OPENING = 80;

  private FunctionTexts() {}

  static FunctionText of(Routine routine, Naming names) {
    Symbol symbol = routine.name();
    return symbol.kind() == Symbol.Kind.ANONYMOUS
        ? new FunctionText("", names.of(symbol), routine.span())
        : new FunctionText(symbol.name(), names.of(symbol), whole(routine.span()));
  }

  /** The outermost ones of a program that has no types. */
  static List<FunctionText> of(Items program) {
    return program.list().stream().flatMap(FunctionTexts::of).toList();
  }

  private static Stream<FunctionText> of(Item item) {
    return switch (item) {
      case Item.Let let when let.binding() instanceof Binding.OfFunctions binding ->
          binding.functions().stream().map(function -> of("", function));
      case Item.ClassDef owner ->
          owner.methods().stream().map(method -> of(owner.name().text() + ".", method));
      default -> Stream.empty();
    };
  }

  private static FunctionText of(String prefix, FunctionDef function) {
    String name = prefix + function.name().text();
    return new FunctionText(name, name, whole(function.span()));
  }

  private static Span whole(Span fromName) {
    String code = fromName.source().code();
    Matcher opening =
        OPENING
            .matcher(code)
            .region(Math.max(0, fromName.start() - LONGEST_OPENING), fromName.start());
    return fromName
        .source()
        .span(
            opening.find() ? opening.start() : fromName.start(),
            fromName.end() + (code.startsWith(";", fromName.end()) ? 1 : 0));
  }
}
