package stagebook.compiler.regex.read.ml;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import stagebook.compiler.regex.read.ml.Value.Made;
import stagebook.compiler.regex.read.ml.Value.Only;
import stagebook.compiler.regex.read.ml.Value.Table;
import stagebook.compiler.regex.read.ml.Value.Truth;

/** The functions of OCaml's and F#'s libraries with which scanners tell keywords from names. */
final class Library {
  private static final Pattern DOT_NET =
      Pattern.compile(
          "(System|Microsoft|FSharp|LexBuffer|Encoding|Convert|Console|String|Char|U?Int\\d\\d|Double|Single|Decimal|BigInteger)\\.");

  private final Lexeme lexeme;
  private final Fuel fuel;
  private final BinaryOperator<Value> apply;

  /** Only the header fills tables. What an action adds is a name that it has just made. */
  private final boolean inHeader;

  Library(Lexeme lexeme, Fuel fuel, BinaryOperator<Value> apply, boolean inHeader) {
    this.lexeme = lexeme;
    this.fuel = fuel;
    this.apply = apply;
    this.inHeader = inHeader;
  }

  static String lastPart(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  static boolean isCapitalised(String name) {
    String last = lastPart(name);
    return !last.isEmpty() && (last.startsWith("`") || Character.isUpperCase(last.charAt(0)));
  }

  /** What a name means that the file does not define. */
  static Value undefined(String name, boolean fsharp) {
    if (name.endsWith(".empty")) {
      return new Table(List.of());
    }
    boolean isMethod = name.startsWith(".") || (fsharp && DOT_NET.matcher(name).lookingAt());
    return isCapitalised(name) && !isMethod
        ? Made.of(lastPart(name))
        : new Value.Unknown(name, List.of());
  }

  /** The function's result, if it is known and these are all of its arguments. */
  Optional<Value> call(String function, List<Value> arguments) {
    String name = lastPart(function).toLowerCase(Locale.ROOT).replace("_", "");
    if (arguments.size() == 1) {
      return unary(function, name, arguments.getFirst());
    }
    return arguments.stream()
        .filter(Table.class::isInstance)
        .map(Table.class::cast)
        .reduce((first, last) -> last)
        .flatMap(table -> onTable(name, table, arguments))
        .or(() -> orDefault(name, arguments));
  }

  private static Optional<Value> unary(String function, String name, Value argument) {
    boolean isLexeme = Value.isLexeme(argument) || argument.equals(Only.LEXEME_ARRAY);
    boolean isFunction = !isCapitalised(function);
    return Optional.ofNullable(
        switch (name) {
          case "raise", "raisenotrace", "failwith", "failwithf", "invalidarg", "exit" ->
              isFunction ? Only.RAISED : null;
          case "assert" -> argument.equals(new Truth(false)) ? Only.RAISED : null;
          case "ignore" -> isFunction ? Only.UNIT : null;
          case "succ", "pred" ->
              argument instanceof Value.Int(int number)
                  ? new Value.Int(number + (name.equals("succ") ? 1 : -1))
                  : null;
          case "not" -> argument instanceof Truth(boolean holds) ? new Truth(!holds) : null;
          case "lexeme", "lexemestring", "lexemeasstring" ->
              !argument.equals(Only.LEXBUF)
                  ? null
                  : function.equals(".Lexeme") ? Only.LEXEME_ARRAY : Only.LEXEME;
          case "string", "getstring" -> argument.equals(Only.LEXEME_ARRAY) ? Only.LEXEME : null;
          case "lowercase", "lowercaseascii", "tolower", "tolowerinvariant" ->
              isLexeme && function.contains(".") ? Only.LEXEME_IN_LOWER_CASE : null;
          case "uppercase", "uppercaseascii", "toupper", "toupperinvariant" ->
              isLexeme && function.contains(".") ? Only.LEXEME_IN_UPPER_CASE : null;
          case "create", "dictionary" ->
              function.matches(".*(Hashtbl.create|Dictionary)") ? created(argument) : null;
          case "oflist", "ofseq", "ofarray", "toseq", "dict", "readonlydict", "map", "set" ->
              argument instanceof Table ? argument : null;
          default -> null;
        });
  }

  /** A dictionary of .NET's may be given its pairs, a way to compare its keys, or both. */
  private static Table created(Value argument) {
    List<Value> parts =
        argument instanceof Made tuple && tuple.parts().size() == 2
            ? tuple.parts()
            : List.of(argument);
    Table table = new Table(parts.getFirst() instanceof Table pairs ? pairs.items : List.of());
    table.complete = !(parts.getFirst() instanceof Table pairs) || pairs.complete;
    table.anyCase =
        switch (parts.getLast()) {
          case Made comparer -> comparer.constructor().endsWith("IgnoreCase");
          case Value.Unknown comparer -> comparer.function().endsWith("IgnoreCase");
          default -> false;
        };
    return table;
  }

  private static Optional<Value> orDefault(String name, List<Value> arguments) {
    int option = List.of("defaultarg", "defaultvalue").indexOf(name);
    return option >= 0 && arguments.size() == 2 && arguments.get(option) instanceof Made found
        ? Optional.of(
            found.parts().isEmpty() ? arguments.get(1 - option) : found.parts().getFirst())
        : Optional.empty();
  }

  /** The libraries differ in where the table stands among the arguments. */
  private Optional<Value> onTable(String name, Table table, List<Value> arguments) {
    fuel.burn(table.items.size());
    boolean tableIsFirst = arguments.getFirst() instanceof Table;
    List<Value> others =
        tableIsFirst
            ? arguments.subList(1, arguments.size())
            : arguments.subList(0, arguments.size() - 1);
    Value first = others.getFirst();
    return switch (name) {
      case "find", "assoc", "item" -> find(table, first);
      case "findopt", "assocopt", "tryfind" ->
          find(table, first)
              .map(found -> isThere(found) ? Made.of("Some", found) : Made.of("None"));
      case "trygetvalue" ->
          find(table, first).map(found -> Made.of(Made.TUPLE, new Truth(isThere(found)), found));
      case "mem", "memassoc", "contains", "containskey" ->
          find(table, first).map(found -> new Truth(isThere(found)));
      case "add", "replace" -> {
        if (others.size() == 2) {
          yield Optional.of(add(table, Made.of(Made.TUPLE, first, others.getLast()), tableIsFirst));
        }
        yield first instanceof Made pair && pair.parts().size() == 2
            ? Optional.of(add(table, pair, tableIsFirst))
            : Optional.empty();
      }
      case "iter", "map" -> {
        List<Value> results =
            List.copyOf(table.items).stream().map(item -> apply.apply(first, item)).toList();
        yield table.complete
            ? Optional.of(name.equals("map") ? new Table(results) : Only.UNIT)
            : Optional.empty();
      }
      case "fold", "foldleft" ->
          others.size() == 2 && table.complete
              ? Optional.of(fold(first, others.getLast(), table))
              : Optional.empty();
      default -> {
        table.complete &= !inHeader;
        yield Optional.empty();
      }
    };
  }

  private Value fold(Value function, Value start, Table list) {
    Value folded = start;
    for (Value item : List.copyOf(list.items)) {
      folded = apply.apply(apply.apply(function, folded), item);
    }
    return folded;
  }

  /** A hash table changes in place, and a map gives a new one. The later pair hides the earlier. */
  private Value add(Table table, Made pair, boolean inPlace) {
    if (inPlace && !inHeader) {
      return Only.UNIT;
    }
    Table changed = inPlace ? table : new Table(table.items);
    changed.complete = table.complete;
    changed.items.addFirst(pair);
    return changed;
  }

  private static Value inLowerCase(Value key) {
    if (key instanceof Value.Text(String text)) {
      return new Value.Text(text.toLowerCase(Locale.ROOT));
    }
    return Value.isLexeme(key) ? Only.LEXEME_IN_LOWER_CASE : key;
  }

  private static boolean isThere(Value found) {
    return !found.equals(Only.RAISED);
  }

  /** What a table holds under a key, or else an exception; empty if that cannot be told. */
  private Optional<Value> find(Table table, Value key) {
    // An empty table is filled by some other module.
    if (!table.complete || table.items.isEmpty()) {
      return Optional.empty();
    }
    for (Value item : table.items) {
      List<Value> pair =
          item instanceof Made made && made.parts().size() == 2 ? made.parts() : List.of(item);
      Optional<Boolean> equal =
          table.anyCase
              ? lexeme.equal(inLowerCase(key), inLowerCase(pair.getFirst()))
              : lexeme.equal(key, pair.getFirst());
      if (equal.orElse(true)) {
        return equal.map(yes -> pair.getLast());
      }
    }
    return Optional.of(Only.RAISED);
  }
}
