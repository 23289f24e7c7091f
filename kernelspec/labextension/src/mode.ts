import { indentService, LanguageSupport, StreamLanguage } from "@codemirror/language";
import { EditorState, Prec } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { indentation, movingStarts } from "./indent";
import { syntax } from "./syntax";
import { readToken, readUpTo } from "./tokens";

/** Prefixed, because CodeMirror gives some of the bare names a meaning of its own. */
const TAGS = {
  "stagebook-comment": tags.comment,
  "stagebook-definition": tags.function(tags.definition(tags.variableName)),
  "stagebook-error": tags.invalid,
  "stagebook-keyword": tags.keyword,
  "stagebook-magic": tags.meta,
  "stagebook-number": tags.number,
  "stagebook-operator": tags.operator,
  "stagebook-option": tags.propertyName,
  "stagebook-string": tags.string,
};

/** The highlighting, indentation and comment markers of a text that starts in the given state. */
export function support(firstState: string): LanguageSupport {
  const language = StreamLanguage.define<string[]>({
    name: `stagebook-${firstState}`,
    startState: () => [firstState],
    copyState: (stack) => [...stack],
    token(stream, stack) {
      const kind = readToken(stream, stack);
      return kind ? `stagebook-${kind}` : null;
    },
    tokenTable: TAGS,
  });
  const byLine = EditorState.languageData.of((editor, position) => {
    if (!language.isActiveAt(editor, position)) {
      return [];
    }
    const line = editor.doc.lineAt(position);
    const { stack } = readUpTo(firstState, editor.doc, line.from);
    const moving = movingStarts(stack[stack.length - 1]);
    return [{ commentTokens: commentTokens(line.text, stack[0]), ...(moving && { indentOnInput: moving }) }];
  });
  const indent = indentService.of((context, position) => indentation(firstState, context, position));
  return new LanguageSupport(language, [Prec.high(byLine), indent]);
}

/** The marker for a line, in the state that the magics above it leave. */
function commentTokens(line: string, state: string): object {
  // With a single %, the editor would take a magic for a comment, and remove its sign.
  if (/^\s*(%%?[A-Za-z]|%%% )/.test(line)) {
    return { line: "%%%" };
  }
  if (/^\s*% /.test(line)) {
    return { line: "%" };
  }
  const [open, close] = syntax.states[state].comment ?? ["%"];
  return close ? { block: { open, close } } : { line: open };
}
