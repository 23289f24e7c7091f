package stagebook.vm.link;

import static stagebook.vm.link.RelocatableWriter.SEGMENTS;
import static stagebook.vm.link.RelocatableWriter.VERSION;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Disassembler;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.WideEncoding;
import stagebook.vm.machines.vsm2.Vsm2;

/** Reads what {@link RelocatableWriter} writes. A damaged file is refused, with the reason. */
public final class RelocatableReader {
  private final String file;
  private final Span start;
  private final ByteBuffer in;

  private RelocatableReader(String file, byte[] bytes) {
    this.file = file;
    this.start = Span.startOf(file);
    this.in = ByteBuffer.wrap(bytes);
  }

  public static Relocatable read(String file, byte[] bytes, TypeTexts types) {
    Relocatable module = new RelocatableReader(file, bytes).module();
    TableCheck.check(module, types);
    return module;
  }

  /** Refuses a module that is named as a linked program, whose loader does not know its version. */
  public static void refuseAsProgram(String file, byte[] bytes) {
    if (bytes.length > 0 && bytes[0] == VERSION) {
      throw Rejected.at(
          Span.startOf(file),
          "this is not a linked program: its version is "
              + VERSION
              + ", which is that of a relocatable object",
          "end its name in ." + RelocatableWriter.EXTENSION + ", and link it");
    }
  }

  private Relocatable module() {
    version();
    List<Instruction> code = table("instruction", this::instruction);
    if (code.isEmpty()) {
      throw damaged("it holds no instructions");
    }
    int globals = number("the number of globals");
    List<LinkSymbol> symbols = table("symbol", this::symbol);
    List<Relocation> relocations = table("relocation", this::relocation);
    if (in.hasRemaining()) {
      throw damaged("it goes on for " + Words.count(in.remaining(), "byte") + " after its tables");
    }
    Assembly assembly = Disassembler.withListingAsSource(file, new Assembly(Vsm2.MACHINE, code));
    return new Relocatable(file, assembly, globals, symbols, relocations);
  }

  private void version() {
    if (!in.hasRemaining()) {
      throw damaged("it is empty");
    }
    int version = Byte.toUnsignedInt(in.get());
    if (version != VERSION) {
      throw damaged(
          "its version is "
              + version
              + (version == 1 || version == 2
                  ? ", which is that of a program that is linked already"
                  : ", but that of a relocatable object is " + VERSION));
    }
  }

  private <T> List<T> table(String noun, IntFunction<T> entry) {
    long count = Integer.toUnsignedLong(number("the number of " + noun + "s"));
    if (count > in.remaining()) {
      throw damaged("it counts " + Words.count(count, noun) + ", but ends " + rest());
    }
    List<T> entries = new ArrayList<>();
    while (entries.size() < count) {
      Job.checkpoint();
      entries.add(entry.apply(entries.size()));
    }
    return List.copyOf(entries);
  }

  private Instruction instruction(int index) {
    if (!in.hasRemaining()) {
      throw damaged("it ends before instruction " + index);
    }
    return WideEncoding.decode(Vsm2.MACHINE, in, this::damaged);
  }

  private LinkSymbol symbol(int index) {
    String name = text("the name of symbol " + index);
    if (!name.matches("[A-Za-z_][\\w']*")) {
      throw damaged("symbol " + index + " is called " + Words.quote(name) + ", which is no name");
    }
    String symbol = "the symbol " + Words.quote(name);
    int kind = number("the kind of " + symbol);
    if (kind < 0 || kind >= SEGMENTS.size()) {
      throw damaged(symbol + " has the kind " + kind + ", but 0 is a function and 1 a variable");
    }
    int value = number("the value of " + symbol);
    return new LinkSymbol(name, SEGMENTS.get(kind), value, text("the type of " + symbol), start);
  }

  private Relocation relocation(int index) {
    int instruction = number("relocation " + index);
    int addend = number("relocation " + index);
    if (addend < -SEGMENTS.size()) {
      throw damaged(
          "relocation " + index + " adds " + addend + ", which is neither a base nor a symbol");
    }
    return new Relocation(
        instruction,
        addend < 0
            ? new Relocation.Base(SEGMENTS.get(-1 - addend))
            : new Relocation.SymbolValue(addend));
  }

  private int number(String what) {
    if (in.remaining() < Integer.BYTES) {
      throw damaged("it is cut off in " + what);
    }
    return in.getInt();
  }

  private String text(String what) {
    long length = Integer.toUnsignedLong(number(what));
    if (length > in.remaining()) {
      throw damaged(what + " has " + Words.count(length, "byte") + ", but the file ends " + rest());
    }
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      int character = Byte.toUnsignedInt(in.get());
      if (character > '~' || (character < ' ' && "\t\n\r".indexOf(character) < 0)) {
        throw damaged(what + " holds the byte " + character + ", which is not printable ASCII");
      }
      text.append((char) character);
    }
    return text.toString();
  }

  private String rest() {
    return in.hasRemaining() ? Words.count(in.remaining(), "byte") + " later" : "there";
  }

  private Rejected damaged(String reason) {
    return LinkErrors.damaged(file, reason);
  }
}
