/**
 * What a check means, and how an answer is judged. The magics of {@code magics.checks} only call
 * it. Start with {@link Check}.
 */
package stagebook.kernel.marking;
