package stagebook.kernel.view;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import stagebook.compiler.shape.ValueText;

class TextViewTest {
  @Test
  void onlyWhatATerminalCannotShowIsReplaced() {
    String halfAPair = String.valueOf((char) 0xD83D);
    assertEquals(
        "a    😀\n\uFFFD[1m\uFFFD\n",
        TextView.render(new ValueText("a\t😀\n\u001b[1m" + halfAPair), 1));
  }
}
