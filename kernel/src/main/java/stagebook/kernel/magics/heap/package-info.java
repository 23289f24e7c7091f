/**
 * {@code %heap} and {@code %gc}. They watch a run's heap and put what they see into words; the
 * collectors themselves are in {@code stagebook.vm.heap}. Start with {@link GcMagic}.
 */
package stagebook.kernel.magics.heap;
