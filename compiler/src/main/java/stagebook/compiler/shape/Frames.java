package stagebook.compiler.shape;

import stagebook.vm.run.Snapshot;

/** One moment of a run: its globals, frames and heap objects, and the pointers between them. */
public record Frames(String title, Snapshot state) implements Shape {}
