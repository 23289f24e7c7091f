/** The magic that draws the frames at one moment of a run. Start with {@link FramesMagic}. */
package stagebook.kernel.magics.frames;
