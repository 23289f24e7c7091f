/**
 * Source text, spans, diagnostics and their wording, and the job that a cell runs in. Start with
 * {@link Diagnostic}.
 */
package stagebook.vm.base;
