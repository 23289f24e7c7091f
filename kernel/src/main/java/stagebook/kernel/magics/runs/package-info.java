/** Magics that run, trace, step, profile and compare. Start with {@link RunMagic}. */
package stagebook.kernel.magics.runs;
