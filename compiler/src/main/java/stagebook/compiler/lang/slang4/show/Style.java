package stagebook.compiler.lang.slang4.show;

import java.util.Optional;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.shape.Mark;

/** What differs between the views that print a program. */
interface Style {
  Naming names();

  /** Whether the program is lifted, so that its calls and objects are spelt out. */
  default boolean isLifted() {
    return false;
  }

  /** Why a name stands out where the given function, if any, declares or mentions it. */
  Mark mark(Symbol symbol, Optional<Symbol> within);

  /** A comment to stand at the start of a function's body. */
  default Optional<String> remark(Routine routine) {
    return Optional.empty();
  }

  /** Is told of each form of the lifted notation that is printed. */
  default void uses(Form form) {}

  /** What Slang lacks and a lifted program has, and how to read it. */
  enum Form {
    CLOSE("@close(f, a) makes a closure of f's code and a"),
    CAPTURE("@closure.a reads a from the function's own closure"),
    APPLY("@apply(c, x) calls c's code with c and x"),
    FRAME("@frame is the running function's own frame"),
    LINK("@link is the frame of the enclosing function"),
    READ("a ref's own word holds its contents"),
    EMPTY("@empty fills a ref until its cycle is tied"),
    TABLE("@table(…) holds a class's methods"),
    OBJECT("@object(C, …) is C's table and the fields"),
    SEND("@send(o, 1:m, x) calls entry 1 of o's table with o and x");

    final String meaning;

    Form(String meaning) {
      this.meaning = meaning;
    }
  }
}
