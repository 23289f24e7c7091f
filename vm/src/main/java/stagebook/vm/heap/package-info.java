/**
 * The heap that {@code vsm2} and {@code vrm} share. A machine holds a {@link Heap} and tells it of
 * its {@link Roots}. A {@link Collector} decides where objects lie, and works on them through
 * {@link ObjectMemory}: read {@link MarkSweep}, {@link RefCount}, {@link Copying} and {@link
 * Generational}. Views look on as a {@link HeapWatcher}.
 */
package stagebook.vm.heap;
