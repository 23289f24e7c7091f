/**
 * The parts of a compiler that students write, and how they are tested. Nothing here knows a
 * language by name. Start with {@code schemes}.
 */
package stagebook.compiler.parts;
