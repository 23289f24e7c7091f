/** Finds the moment of a run that options choose, for four views. Start with {@link Moments}. */
package stagebook.kernel.magics.moments;
