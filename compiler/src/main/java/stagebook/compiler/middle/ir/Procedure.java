package stagebook.compiler.middle.ir;

import java.util.List;
import stagebook.vm.code.Origin;

/**
 * A function, or the code outside all functions, as basic blocks.
 *
 * @param name empty for the code outside all functions
 * @param parameters the first words of its frame, which its caller fills
 * @param frameWords the size of its frame, with the parameters
 * @param variables how many numbers its variables have taken
 * @param blocks in the order in which they will be laid out. The first is the entry, and nothing
 *     jumps to it
 */
public record Procedure(
    String name,
    Origin origin,
    List<Location.Slot> parameters,
    int frameWords,
    int variables,
    List<BasicBlock> blocks) {
  /** What views call the code outside all functions. */
  public static final String TOP_LEVEL = "top level";

  public String title() {
    return name.isEmpty() ? TOP_LEVEL : name;
  }

  public Procedure withBlocks(List<BasicBlock> newBlocks) {
    return new Procedure(name, origin, parameters, frameWords, variables, List.copyOf(newBlocks));
  }

  public Procedure withVariables(int count) {
    return new Procedure(name, origin, parameters, frameWords, count, blocks);
  }

  public Procedure withFrameWords(int words) {
    return new Procedure(name, origin, parameters, words, variables, blocks);
  }

  /** A label above all of its own. */
  public int freeLabel() {
    int free = 0;
    for (BasicBlock block : blocks) {
      free = Math.max(free, block.label() + 1);
    }
    return free;
  }

  /** The number of its instructions. */
  public int size() {
    int size = 0;
    for (BasicBlock block : blocks) {
      size += block.code().size();
    }
    return size;
  }
}
