/**
 * From text to machine code. The languages are in {@code lang}, the optimiser in {@code middle},
 * and register allocation in {@code back}; {@code regex} and {@code grammar} are the theory of
 * scanners and parsers. Start with {@code lang.slang}.
 */
package stagebook.compiler;
