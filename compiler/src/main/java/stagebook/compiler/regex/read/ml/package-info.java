/**
 * Works out what the actions of ocamllex and FsLex do: which token they give, and which entry
 * points they call. Start with {@link MlActions}.
 */
package stagebook.compiler.regex.read.ml;
