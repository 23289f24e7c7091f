package stagebook.compiler.back;

import stagebook.compiler.back.regalloc.Allocation;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.code.Place;
import stagebook.vm.code.Variable;

/** Where the variables of a procedure live once they have registers, as a debugger would say it. */
record Homes(Target target, Allocation allocation) {
  Variable of(Var variable) {
    Place register = new Place.Register(target.registerName(allocation.registerOf(variable)));
    return new Variable(variable.name(), variable.role(), register, 0, variable.pointers());
  }

  static Variable of(Location.Slot slot) {
    int elements = slot.name().endsWith("[]") ? slot.words() : 0;
    Place word = new Place.InFrame(slot.offset() + elements);
    return new Variable(slot.name(), slot.role(), word, elements, slot.pointers());
  }
}
