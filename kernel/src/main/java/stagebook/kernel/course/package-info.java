/**
 * The course that comes in the jar, and exercise sheets made from their sources. Start with {@link
 * Course}.
 */
package stagebook.kernel.course;
