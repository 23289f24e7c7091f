package stagebook.compiler.lang.slang4;

import static stagebook.vm.machines.vsm2.Vsm2Op.CALL;
import static stagebook.vm.machines.vsm2.Vsm2Op.HLT;
import static stagebook.vm.machines.vsm2.Vsm2Op.LOCALS;
import static stagebook.vm.machines.vsm2.Vsm2Op.POP;
import static stagebook.vm.machines.vsm2.Vsm2Op.RETURN;
import static stagebook.vm.machines.vsm2.Vsm2Op.STOREG;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Scope;
import stagebook.vm.code.Variable;
import stagebook.vm.machines.vsm2.Vsm2;

/**
 * Lays out a lifted program for {@code vsm2}: the globals, a call of {@code _Main}, which runs the
 * items, and then the functions. {@link Vsm2Expressions} has the code of each construct.
 */
public final class Vsm2Generator {

  private final Lifted program;
  private final boolean tailCalls;
  private final Emitter out = new Emitter("_l", 0);

  /** The address of each global, and the offset from its frame pointer of each other variable. */
  private final Map<Symbol, Integer> places = new HashMap<>();

  private Vsm2Generator(Lifted program, boolean tailCalls) {
    this.program = program;
    this.tailCalls = tailCalls;
  }

  public static Assembly generate(Lifted program, boolean tailCalls) {
    Vsm2Generator generator = new Vsm2Generator(program, tailCalls);
    generator.startUp();
    return generator.assembly();
  }

  /** The code of a module, for which the linker writes the start. Imports stay undefined names. */
  public static Assembly withoutStartUp(Lifted program, boolean tailCalls) {
    return new Vsm2Generator(program, tailCalls).assembly();
  }

  /** The address of each global, and the offset from its frame pointer of each other variable. */
  public static Map<Symbol, Integer> places(Lifted program) {
    Vsm2Generator generator = new Vsm2Generator(program, false);
    generator.assembly();
    return generator.places;
  }

  private void startUp() {
    reserve(program.globals().size() - program.preloaded().roots().length, "global", Span.NONE);
    out.emit(Span.NONE, "", CALL, Operand.of(Scope.MAIN));
    out.emit(Span.NONE, "", HLT);
  }

  private Assembly assembly() {
    List<Variable> globals = program.globalVariables();
    for (int address = 0; address < globals.size(); address++) {
      places.put(program.globals().get(address), address);
    }
    main();
    for (Routine function : program.functions()) {
      if (program.earlier().contains(function.name())) {
        out.carried(() -> function(function));
      } else {
        function(function);
      }
    }
    return new Assembly(Vsm2.MACHINE, out.instructions(), globals, Optional.of(new Place.Top()))
        .withPreloaded(program.preloaded());
  }

  private void main() {
    Vsm2Expressions code =
        new Vsm2Expressions(program, out, places, Scope.of(Scope.MAIN), Optional.empty(), Set.of());
    out.label(Scope.MAIN);
    reserve(
        Stream.concat(program.carried().stream(), program.items().stream())
            .mapToInt(item -> slots(item.evaluated().orElseThrow()))
            .max()
            .orElse(0),
        "slot",
        Span.NONE);
    out.carried(() -> program.carried().forEach(item -> item(item, code)));
    program.items().subList(0, program.items().size() - 1).forEach(item -> item(item, code));
    code.emit(program.items().getLast().evaluated().orElseThrow());
    out.emit(Span.NONE, "", RETURN, Operand.of(0));
  }

  private void item(TypedItem item, Vsm2Expressions code) {
    code.emit(item.evaluated().orElseThrow());
    if (item instanceof TypedItem.Define define) {
      int address = Objects.requireNonNull(places.get(define.global()));
      out.emit(item.span(), program.names().of(define.global()), STOREG, Operand.of(address));
    } else {
      out.emit(item.span(), "", POP);
    }
  }

  private void function(Routine function) {
    String name = program.names().of(function.name());
    Scope scope = Scope.of(name);
    int offset = -function.parameters().size();
    for (Symbol parameter : function.parameters()) {
      Role role = parameter.kind() == Symbol.Kind.LINK ? Role.STATIC_LINK : Role.ARGUMENT;
      places.put(parameter, offset);
      scope = scope.with(new Variable(parameter.name(), role, new Place.InFrame(offset++)));
    }
    Set<Term> reusing = tailCalls ? TailCalls.of(function) : Set.of();
    Vsm2Expressions code =
        new Vsm2Expressions(program, out, places, scope, Optional.of(function), reusing);
    Span heading = function.name().span();
    out.label(name);
    reserve(slots(function.body()), "slot", heading);
    code.emit(function.body());
    out.emit(heading, "from " + name, RETURN, Operand.of(function.parameters().size()));
  }

  private void reserve(int words, String noun, Span span) {
    if (words > 0) {
      out.emit(span, Words.count(words, noun), LOCALS, Operand.of(words));
    }
  }

  /** The most slots that are in scope at once inside a term. */
  private static int slots(Term term) {
    List<Term> parts = term.parts();
    int most = 0;
    for (int at = 0; at < parts.size(); at++) {
      // A let, a case and a try each have one variable in scope in all their parts but the first.
      most = Math.max(most, slots(parts.get(at)) + (at > 0 && !term.locals().isEmpty() ? 1 : 0));
    }
    return most;
  }
}
