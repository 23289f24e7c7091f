/**
 * The heap that {@code vsm2} and {@code vrm} share. A machine holds a {@link Heap} and tells it of
 * its {@link Roots}. A {@link Collector} decides where objects lie: start with {@link Copying}.
 */
package stagebook.vm.heap;
