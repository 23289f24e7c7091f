/**
 * Tests of students' schemes on generated programs, and of their peephole rules on random states.
 * Start with {@link SchemeTrial}.
 */
package stagebook.compiler.parts.trial;
