package stagebook.vm.heap;

/** A space, with the name of the part that it now plays, such as "nursery". */
record Region(String name, Space space) {}
