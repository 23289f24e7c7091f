package stagebook.kernel.magics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.OtherNames;
import stagebook.vm.base.Resources;
import stagebook.vm.base.Words;

class OtherNamesTest {
  @Test
  void everyOtherNameOfAMagicIsFreeAndLeadsToSomethingThatExists() {
    for (String line :
        Resources.text(OtherNames.class, "other-names.txt")
            .lines()
            .filter(each -> each.startsWith("%"))
            .toList()) {
      String[] sides = line.split(":", 2);
      List<String> meant = Words.split(sides[0]);
      Manual manual = Magics.find(meant.getFirst().replace("%", "")).orElseThrow().manual();
      assertEquals(manual.spelling(), meant.getFirst());
      assertTrue(
          meant.size() == 1
              || manual.options().stream().anyMatch(option -> option.isSpelt(meant.get(1))),
          line);
      for (String name : Words.split(sides[1])) {
        assertEquals(Optional.empty(), Magics.find(name));
        assertEquals(Optional.of(sides[0]), OtherNames.magic(name));
      }
    }
  }
}
