import type { IndentContext } from "@codemirror/language";
import { syntax } from "./syntax";
import { readUpTo, type Token } from "./tokens";

const OPENERS = ["{", "(", "[", "begin", "class"];
const CLOSERS = ["}", ")", "]", "end"];
/** What a body follows. A line that ends in one of these leaves the next indented. */
const BEFORE_BODY = ["do", "then", "else", "try", "of", "=", ":=", "->"];
/** Heads whose body follows their brackets, as in C. */
const HEADS = ["if", "while", "for"];
/** A line that starts with a key lines up with the line of its value. */
const PARTNERS = new Map([["else", "if"], ["in", "let"], ["handle", "try"], ["|", "case"], ["method", "method"]]);

const LANGUAGES = new Map(syntax.languages.map(({ name }) => [name, syntax.states[name].words ?? []]));

/** The starts of a line whose typing moves it. One more letter makes a name, and moves it back. */
export function movingStarts(state: string): RegExp | undefined {
  const own = LANGUAGES.get(state);
  const words = ["begin", "end", ...PARTNERS.keys()].filter((word) => own?.includes(word));
  const patterns = words.map((word) => (word === "|" ? "|\\|\\|?" : `|${word}\\w?`));
  return own && new RegExp(`^\\s*(?:[{})\\]]${patterns.join("")})$`);
}

/** The column for a line that starts here. Comments, assembly and grammars are left as typed. */
export function indentation(firstState: string, context: IndentContext, position: number): number | undefined {
  const { doc } = context.state;
  const { tokens, stack } = readUpTo(firstState, doc, position);
  const language = stack[stack.length - 1];
  const words = LANGUAGES.get(language);
  const code = tokens.filter(
    ({ text, kind, state }) => state === language && text.trim() && !["comment", "magic", "option"].includes(kind),
  );
  if (!words || code.length === 0) {
    return undefined;
  }
  const columnOf = (line: number): number => context.countColumn(/^\s*/.exec(doc.line(line).text)?.[0] ?? "");
  const next = /^\s*([\w']+|\|\||\S)/.exec(context.textAfterPos(position))?.[1] ?? "";
  return new Layout(code, words, columnOf, context.unit).before(next);
}

/** Lines up the next line with the code above it, as that was really indented. */
class Layout {
  /** The text of each token, or nothing for a name: `end` is one in C. */
  private readonly texts: string[];

  constructor(
    private readonly code: Token[],
    private readonly words: string[],
    private readonly columnOf: (line: number) => number,
    private readonly unit: number,
  ) {
    this.texts = code.map(({ text }) => this.word(text));
  }

  before(text: string): number {
    const next = this.word(text);
    const end = this.code.length;
    const last = this.texts[end - 1];
    const partner = CLOSERS.includes(next) ? this.opener(end) : this.partner(next, end);
    if (partner >= 0) {
      return this.column(partner);
    }
    if (OPENERS.includes(last)) {
      return this.column(end - 1) + this.unit;
    }
    if (BEFORE_BODY.includes(last) || this.endsHead(end - 1)) {
      const opensBlock = next === "{" || next === "begin";
      return this.column(end - 1) + (opensBlock && ["do", "then", "else", ")"].includes(last) ? 0 : this.unit);
    }
    const anchor = this.anchor(end - 1);
    const opener = this.opener(anchor);
    const sharesLine = opener >= 0 && this.code[opener].line === this.code[anchor].line;
    return this.column(anchor) + (sharesLine ? this.unit : 0);
  }

  private word(text: string): string {
    return this.words.includes(text) ? text : "";
  }

  /** The token whose line the next one follows, after a line that opens nothing. */
  private anchor(last: number): number {
    if (this.texts[last] === ";" || this.texts[last] === "}") {
      return this.statementStart(last);
    }
    const binding = this.texts[last] === "in" ? this.partner("in", last) : -1;
    return binding >= 0 ? binding : this.groupStart(last);
  }

  private statementStart(last: number): number {
    let start = this.groupStart(last);
    while (start > 0) {
      const previous = this.texts[start - 1];
      const condition = this.texts[start] === "else" ? this.partner("else", start) : -1;
      const endsBlock = previous === "}" && this.code[start].line > this.code[start - 1].line;
      if (condition >= 0) {
        start = condition;
      } else if (previous === ";" || endsBlock || OPENERS.includes(previous)) {
        break;
      } else {
        start = this.groupStart(start - 1);
      }
    }
    return start;
  }

  private endsHead(at: number): boolean {
    return this.texts[at] === ")" && !this.words.includes("then") && HEADS.includes(this.texts[this.groupStart(at) - 1]);
  }

  /** The nearest token at this level that `word` continues, or -1. */
  private partner(word: string, before: number): number {
    const wanted = PARTNERS.get(word);
    let taken = 0;
    for (let at = before - 1; wanted && at >= 0 && !OPENERS.includes(this.texts[at]); at = this.groupStart(at) - 1) {
      if (this.texts[at] === wanted && taken-- === 0) {
        return at;
      }
      // One `case` has any number of bars.
      taken += this.texts[at] === word && word !== "|" ? 1 : 0;
    }
    return -1;
  }

  /** The bracket or `begin` that is still open before a token, or -1. */
  private opener(before: number): number {
    let depth = 0;
    for (let at = before - 1; at >= 0; at--) {
      if (OPENERS.includes(this.texts[at]) && depth-- === 0) {
        return at;
      }
      depth += CLOSERS.includes(this.texts[at]) ? 1 : 0;
    }
    return -1;
  }

  private groupStart(at: number): number {
    const opener = CLOSERS.includes(this.texts[at]) ? this.opener(at) : -1;
    return opener >= 0 ? opener : at;
  }

  /** The indentation of a token's line, or of the line where brackets that close before it opened. */
  private column(at: number): number {
    let first = this.groupStart(at);
    while (first > 0 && this.code[first - 1].line === this.code[first].line) {
      first = this.groupStart(first - 1);
    }
    return this.columnOf(this.code[first].line);
  }
}
