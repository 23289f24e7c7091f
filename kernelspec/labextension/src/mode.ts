import { LanguageSupport, StreamLanguage, StringStream } from "@codemirror/language";
import { EditorState, Prec } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { syntax } from "./syntax";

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

const RULES = Object.fromEntries(
  Object.entries(syntax.states).map(([name, state]) => [
    name,
    state.rules.map((rule) => ({
      ...rule,
      regex: new RegExp(rule.pattern, state.ignoreCase ? "iy" : "y"),
    })),
  ]),
);

/** The highlighting and comment markers of a text that starts in the given state. */
export function support(firstState: string): LanguageSupport {
  const language = StreamLanguage.define<string[]>({
    name: `stagebook-${firstState}`,
    startState: () => [firstState],
    copyState: (stack) => [...stack],
    token,
    tokenTable: TAGS,
  });
  const comments = EditorState.languageData.of((editor, position) =>
    language.isActiveAt(editor, position)
      ? [{ commentTokens: commentTokens(firstState, editor, position) }]
      : [],
  );
  return new LanguageSupport(language, Prec.high(comments));
}

function token(stream: StringStream, stack: string[]): string | null {
  let kind = "";
  while (stream.pos === stream.start) {
    kind = take(stream, stack);
  }
  const top = stack.length - 1;
  if (stream.eol()) {
    stack[top] = syntax.states[stack[top]].lineEnd ?? stack[top];
  }
  return kind ? `stagebook-${kind}` : null;
}

/** Applies the first rule that matches. A character that no rule wants is plain text. */
function take(stream: StringStream, stack: string[]): string {
  for (const rule of RULES[stack[stack.length - 1]]) {
    rule.regex.lastIndex = stream.pos;
    if (rule.regex.test(stream.string)) {
      stream.pos = rule.regex.lastIndex;
      if (rule.go || rule.pop) {
        stack.pop();
      }
      const next = rule.go ?? rule.push;
      if (next) {
        stack.push(next);
      }
      return rule.token;
    }
  }
  stream.next();
  return "";
}

/** The marker for the line at a position, which depends on the magics above it. */
function commentTokens(firstState: string, editor: EditorState, position: number): object {
  const line = editor.doc.lineAt(position);
  // With a single %, the editor would take a magic for a comment, and remove its sign.
  if (/^\s*(%%?[A-Za-z]|%%% )/.test(line.text)) {
    return { line: "%%%" };
  }
  if (/^\s*% /.test(line.text)) {
    return { line: "%" };
  }
  const stack = [firstState];
  for (const text of editor.doc.iterLines(1, line.number)) {
    for (const stream = new StringStream(text, 1, 1); !stream.eol(); stream.start = stream.pos) {
      token(stream, stack);
    }
  }
  const [open, close] = syntax.states[stack[0]].comment ?? ["%"];
  return close ? { block: { open, close } } : { line: open };
}
