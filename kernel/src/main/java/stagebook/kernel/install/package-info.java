/** Kernelspecs, and the checks of {@code stagebook doctor}. Start with {@link Kernelspecs}. */
package stagebook.kernel.install;
