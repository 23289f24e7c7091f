import { StringStream } from "@codemirror/language";
import type { Text } from "@codemirror/state";
import { syntax } from "./syntax";

export interface Token {
  text: string;
  kind: string;
  /** The state that it leaves. */
  state: string;
  line: number;
}

const RULES = Object.fromEntries(
  Object.entries(syntax.states).map(([name, state]) => [
    name,
    state.rules.map((rule) => ({
      ...rule,
      regex: new RegExp(rule.pattern, state.ignoreCase ? "iy" : "y"),
    })),
  ]),
);

/** Reads one token, and returns its kind, which is empty for plain text. */
export function readToken(stream: StringStream, stack: string[]): string {
  let kind = "";
  while (stream.pos === stream.start) {
    kind = take(stream, stack);
  }
  const top = stack.length - 1;
  if (stream.eol()) {
    stack[top] = syntax.states[stack[top]].lineEnd ?? stack[top];
  }
  return kind;
}

/** The tokens before a position, and the stack of states that they leave. */
export function readUpTo(firstState: string, text: Text, position: number): { tokens: Token[]; stack: string[] } {
  const stack = [firstState];
  const tokens: Token[] = [];
  text.sliceString(0, position).split("\n").forEach((line, index) => {
    for (const stream = new StringStream(line, 1, 1); !stream.eol(); stream.start = stream.pos) {
      const kind = readToken(stream, stack);
      tokens.push({ text: stream.current(), kind, state: stack[stack.length - 1], line: index + 1 });
    }
  });
  return { tokens, stack };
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
