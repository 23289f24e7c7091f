package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stagebook.compiler.lang.slang4.advice.NameErrors;
import stagebook.compiler.lang.slang4.advice.TypeErrors;
import stagebook.compiler.lang.slang4.ast.Binding;
import stagebook.compiler.lang.slang4.ast.Expr;
import stagebook.compiler.lang.slang4.ast.FunctionDef;
import stagebook.compiler.lang.slang4.ast.Identifier;
import stagebook.compiler.lang.slang4.ast.Infix;
import stagebook.compiler.lang.slang4.ast.Parameter;
import stagebook.compiler.lang.slang4.ast.Parameters;
import stagebook.compiler.lang.slang4.ast.Prefix;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * The typing rules of expressions. Each gives the expression's {@link Term}, in which names and
 * selections are resolved. {@link ItemChecker} applies them to a whole program.
 */
final class TypeChecker {
  private static final Type INT = Type.Basic.INT;
  private static final Type BOOL = Type.Basic.BOOL;
  private static final Type UNIT = Type.Basic.UNIT;

  /** A variable that has just come into scope, and its value. */
  record Declared(Symbol symbol, Term value) {}

  private final Level level;
  private final Scopes scopes;
  private final TypeNames types;
  private final Classes classes;
  private final CallChecker calls;

  // By identity: comparing records would walk whole subtrees.
  private final IdentityHashMap<Expr, Type> found = new IdentityHashMap<>();

  TypeChecker(Level level, Scopes scopes, TypeNames types, Classes classes) {
    this.level = level;
    this.scopes = scopes;
    this.types = types;
    this.classes = classes;
    this.calls = new CallChecker(scopes, this);
  }

  Function<Expr, Optional<Type>> typesOfExpressions() {
    return expr -> Optional.ofNullable(found.get(expr));
  }

  Term check(Expr expr) {
    Job.checkpoint();
    Span span = expr.span();
    Term term =
        switch (expr) {
          case Expr.Int number -> new Term.Constant(number.value(), INT, span);
          case Expr.Bool truth -> new Term.Constant(truth.value() ? 1 : 0, BOOL, span);
          case Expr.Unit unit -> new Term.Constant(0, UNIT, span);
          case Expr.Input input -> new Term.Input(span);
          case Expr.Name name -> value(name);
          case Expr.Self self -> calls.self("self", span);
          case Expr.Super parent -> throw TypeErrors.bareSuper(span);
          case Expr.Unary unary -> unary(unary);
          case Expr.Binary binary -> binary(binary);
          case Expr.Assign assign -> assignment(assign);
          case Expr.Inject inject -> injection(inject);
          case Expr.Apply apply -> calls.apply(apply);
          case Expr.Select select -> calls.field(check(select.target()), select);
          case Expr.Part part -> part(part);
          case Expr.Tuple tuple -> {
            List<Term> parts = each(tuple.parts());
            yield new Term.Build(
                new Blueprint.OfTuple(parts.size(), span),
                parts,
                new Type.Product(typesOf(parts)),
                span);
          }
          case Expr.Labelled record -> labelled(record);
          case Expr.Ascribe ascribe -> {
            Type type = types.meaning(ascribe.type());
            yield new Term.Ascribe(
                require(ascribe.value(), type, "what stands before this ':'"), type, span);
          }
          case Expr.Sequence sequence -> {
            List<Term> steps = each(sequence.parts());
            yield new Term.Sequence(steps, steps.getLast().type(), span);
          }
          case Expr.If choice -> {
            Term condition = require(choice.condition(), BOOL, "the condition of 'if'");
            Term then = check(choice.then());
            Term otherwise = check(choice.otherwise());
            Type type = join(then, "the 'then' branch", otherwise, "'else' branch");
            yield new Term.If(condition, then, otherwise, type, span);
          }
          case Expr.While loop ->
              new Term.While(
                  require(loop.condition(), BOOL, "the condition of 'while'"),
                  require(loop.body(), UNIT, "the body of 'while'"),
                  span);
          case Expr.Let let -> scopes.inner(() -> let(let));
          case Expr.Fun fun -> scopes.inner(() -> anonymous(fun));
          case Expr.Case choice -> cases(choice);
          case Expr.Try attempt -> {
            Term body = check(attempt.body());
            Term.Arm handler = arm(attempt.handler(), INT, "handle");
            Type type = join(body, "the body of 'try'", handler.body(), "handler");
            yield new Term.Try(body, handler, type, span);
          }
          case Expr.New creation -> calls.creation(classes.instantiated(creation.name()), creation);
        };
    return noted(expr, term);
  }

  /** Checks an expression where {@code role}, such as "the condition of 'if'", wants a type. */
  Term require(Expr expr, Type wanted, String role) {
    return fitting(check(expr), wanted, role);
  }

  /** Records an expression's type, for the typed tree. */
  Term noted(Expr expr, Term term) {
    found.put(expr, term.type());
    return term;
  }

  Declared declare(Binding.OfValue binding, Symbol.Kind kind) {
    Identifier name = binding.name();
    Term value = check(binding.value());
    Type type = binding.type().map(types::meaning).orElse(value.type());
    fitting(value, type, "the value of " + Words.quote(name.text()) + ", as it is declared,");
    return new Declared(scopes.declare(new Symbol(name.text(), kind, type, name.span())), value);
  }

  /** All the names come into scope before any of the bodies is checked. */
  List<Routine> declare(Binding.OfFunctions binding) {
    TypeNames.requireDistinct(
        binding.functions().stream().map(FunctionDef::name).toList(), "functions of this binding");
    List<Symbol> names = new ArrayList<>();
    for (FunctionDef function : binding.functions()) {
      Identifier name = function.name();
      Type type = types.signature(function);
      names.add(scopes.declare(new Symbol(name.text(), Symbol.Kind.FUNCTION, type, name.span())));
    }
    List<Routine> routines = new ArrayList<>();
    for (FunctionDef function : binding.functions()) {
      routines.add(routine(names.get(routines.size()), List.of(), function));
    }
    return routines;
  }

  Routine routine(Symbol name, List<Symbol> hidden, FunctionDef function) {
    TypeNames.requireDistinct(function.parameters(), name.span());
    return scopes.inner(
        () -> {
          List<Symbol> parameters = new ArrayList<>(hidden.stream().map(scopes::declare).toList());
          parameters.addAll(declare(function.parameters(), Symbol.Kind.PARAMETER));
          String role = "the body of " + Words.quote(name.name()) + ", as its heading says,";
          Term body = require(function.body(), ((Type.Arrow) name.type()).result(), role);
          return new Routine(name, List.copyOf(parameters), body, function.span());
        });
  }

  private List<Symbol> declare(Parameters parameters, Symbol.Kind kind) {
    if (parameters.list().isEmpty()) {
      return List.of(new Symbol("", kind, UNIT, parameters.span()));
    }

    List<Symbol> symbols = new ArrayList<>();
    for (Parameter parameter : parameters.list()) {
      Identifier name = parameter.name();
      Type type = types.meaning(parameter.type());
      symbols.add(scopes.declare(new Symbol(name.text(), kind, type, name.span())));
    }
    return List.copyOf(symbols);
  }

  private Term let(Expr.Let let) {
    return switch (let.binding()) {
      case Binding.OfValue variable -> {
        Declared declared = declare(variable, Symbol.Kind.LOCAL);
        Term body = check(let.body());
        yield new Term.Let(declared.symbol(), declared.value(), body, body.type(), let.span());
      }
      case Binding.OfFunctions functions -> {
        List<Routine> routines = declare(functions);
        Term body = check(let.body());
        yield new Term.LetFunctions(routines, body, body.type(), let.span());
      }
    };
  }

  private Term anonymous(Expr.Fun fun) {
    TypeNames.requireDistinct(fun.parameters(), fun.span());
    List<Symbol> parameters = declare(fun.parameters(), Symbol.Kind.PARAMETER);
    Term body = check(fun.body());
    Type type = new Type.Arrow(parameters.stream().map(Symbol::type).toList(), body.type());
    Symbol name = new Symbol("fun", Symbol.Kind.ANONYMOUS, type, fun.span());
    return new Term.Fun(new Routine(name, parameters, body, fun.span()));
  }

  /** A name that is used for its value. In Slang.2 neither a function nor a ref has one. */
  private Term value(Expr.Name name) {
    Term variable = head(name);
    if (variable.type().isPointer()) {
      boolean ref = variable.type() instanceof Type.Ref;
      level.require(Level.THREE, NameErrors.useAsValue(name.name(), ref), name.span());
    }
    return variable;
  }

  /** What is called, read with {@code !} or assigned to. Any name may stand there. */
  Term head(Expr expr) {
    return expr instanceof Expr.Name name
        ? noted(name, new Term.Variable(scopes.lookUp(name.name(), name.span()), name.span()))
        : check(expr);
  }

  private Term unary(Expr.Unary unary) {
    Span span = unary.span();
    Expr operand = unary.operand();
    String role = "the operand of " + Words.quote(unary.op().symbol);
    return switch (unary.op()) {
      case NEGATE -> new Term.Unary(unary.op(), require(operand, INT, role), span);
      case NOT -> new Term.Unary(unary.op(), require(operand, BOOL, role), span);
      case RAISE -> new Term.Raise(require(operand, INT, role), span);
      case PRINT -> new Term.Print(intOrBool(operand, role), span);
      case REF -> {
        Term value = check(operand);
        yield new Term.Build(
            new Blueprint.OfRef(span), List.of(value), new Type.Ref(value.type()), span);
      }
      case DEREF -> {
        Term ref = head(operand);
        yield new Term.Deref(ref, contents(ref, role), span);
      }
      case FST, SND -> {
        Term pair = check(operand);
        if (!(pair.type().unfolded() instanceof Type.Product(List<Type> parts))
            || parts.size() != 2) {
          throw TypeErrors.wrongForm(pair, role, TypeErrors.Form.PAIR);
        }
        int index = unary.op() == Prefix.FST ? 1 : 2;
        yield new Term.Field(pair, index, unary.op().symbol, parts.get(index - 1), span);
      }
    };
  }

  private Term binary(Expr.Binary binary) {
    String role = "an operand of " + Words.quote(binary.op().symbol);
    Term left;
    Term right;
    if (binary.op() == Infix.EQUAL || binary.op() == Infix.UNEQUAL) {
      left = intOrBool(binary.left(), role);
      right =
          left.type().equals(Type.Basic.NEVER)
              ? intOrBool(binary.right(), role)
              : require(binary.right(), left.type(), role + ", like the other one,");
    } else {
      Type wanted = binary.op().mayStopShort() ? BOOL : INT;
      left = require(binary.left(), wanted, role);
      right = require(binary.right(), wanted, role);
    }
    return new Term.Binary(binary.op(), binary.operator(), left, right, binary.span());
  }

  private Term assignment(Expr.Assign assign) {
    Term ref = head(assign.target());
    Type contents = contents(ref, "the left side of ':='");
    String role =
        "a value for "
            + Words.quote(ref.span().excerpt(30))
            + ", whose type is "
            + ref.type().text()
            + ",";
    return new Term.Assign(ref, require(assign.value(), contents, role), assign.span());
  }

  private Term injection(Expr.Inject inject) {
    Span span = inject.span();
    Type other = types.meaning(inject.other());
    Term value = check(inject.value());
    Type sum =
        inject.left() ? new Type.Sum(value.type(), other) : new Type.Sum(other, value.type());
    Term tag = new Term.Constant(inject.left() ? 1 : 0, INT, span);
    return new Term.Build(new Blueprint.OfSum(inject.left(), span), List.of(tag, value), sum, span);
  }

  private Term part(Expr.Part part) {
    Term tuple = check(part.target());
    if (!(tuple.type().unfolded() instanceof Type.Product(List<Type> parts))) {
      throw TypeErrors.wrongForm(
          tuple, "what stands before '." + part.index() + "'", TypeErrors.Form.TUPLE);
    }
    if (part.index() < 1 || part.index() > parts.size()) {
      throw TypeErrors.noSuchPart(part, tuple.type(), parts.size());
    }
    return new Term.Field(
        tuple,
        part.index(),
        Integer.toString(part.index()),
        parts.get(part.index() - 1),
        part.span());
  }

  private Term labelled(Expr.Labelled record) {
    List<Identifier> written = record.fields().stream().map(Expr.Field::label).toList();
    TypeNames.requireDistinct(written, "labels of this record");
    List<String> labels = written.stream().map(Identifier::text).toList();
    List<Term> values = each(record.fields().stream().map(Expr.Field::value).toList());
    Type type = new Type.Labelled(labels, typesOf(values));
    return new Term.Build(
        new Blueprint.OfRecord(labels, record.span()), values, type, record.span());
  }

  private Term cases(Expr.Case choice) {
    Term subject = check(choice.subject());
    if (!(subject.type().unfolded() instanceof Type.Sum sum)) {
      throw TypeErrors.wrongForm(subject, "what 'case' takes apart", TypeErrors.Form.SUM);
    }
    Term.Arm left = arm(choice.left(), sum.left(), "inl");
    Term.Arm right = arm(choice.right(), sum.right(), "inr");
    Type type = join(left.body(), "the 'inl' arm", right.body(), "'inr' arm");
    return new Term.Case(subject, left, right, type, choice.span());
  }

  private Term.Arm arm(Expr.Arm arm, Type received, String keyword) {
    return scopes.inner(
        () -> {
          Symbol parameter = declare(arm.parameters(), Symbol.Kind.LOCAL).getFirst();
          if (!Subtyping.fits(received, parameter.type())) {
            throw TypeErrors.badArm(arm.parameters().span(), keyword, received, parameter.type());
          }
          return new Term.Arm(parameter, check(arm.body()));
        });
  }

  private Term intOrBool(Expr expr, String role) {
    Term term = check(expr);
    if (!Subtyping.fits(term.type(), INT) && !Subtyping.fits(term.type(), BOOL)) {
      throw TypeErrors.wrongForm(term, role, TypeErrors.Form.INT_OR_BOOL);
    }
    return term;
  }

  private static Type contents(Term ref, String role) {
    if (ref.type().unfolded() instanceof Type.Ref(Type contents)) {
      return contents;
    }
    throw TypeErrors.wrongForm(ref, role, TypeErrors.Form.REF);
  }

  private static Term fitting(Term term, Type wanted, String role) {
    if (!Subtyping.fits(term.type(), wanted)) {
      throw TypeErrors.mismatch(term, wanted, role, Subtyping::fits);
    }
    return term;
  }

  private static Type join(Term first, String firstRole, Term second, String secondRole) {
    return Subtyping.join(first.type(), second.type())
        .orElseThrow(() -> TypeErrors.branchesDiffer(first, firstRole, second, secondRole));
  }

  private List<Term> each(List<Expr> exprs) {
    List<Term> terms = new ArrayList<>();
    for (Expr expr : exprs) {
      terms.add(check(expr));
    }
    return List.copyOf(terms);
  }

  private static List<Type> typesOf(List<Term> terms) {
    return terms.stream().map(Term::type).toList();
  }
}
