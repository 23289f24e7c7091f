/**
 * The middle end: three-address code, its analyses and its optimiser. Read {@code ir}, then {@code
 * flow}, then {@code passes}.
 */
package stagebook.compiler.middle;
