/** The table of rules that `stagebook/syntax.py` makes and explains. */
export interface Syntax {
  languages: Mode[];
  notations: Mode[];
  states: Record<string, State>;
}

export interface Mode {
  name: string;
  title: string;
  extensions: string[];
}

export interface State {
  rules: Rule[];
  lineEnd?: string;
  ignoreCase?: boolean;
  comment?: string[];
  words?: string[];
}

export interface Rule {
  pattern: string;
  token: string;
  go?: string;
  push?: string;
  pop?: boolean;
}

/** The build puts the table in place of this name. */
declare const SYNTAX: Syntax;

export const syntax = SYNTAX;

export function mimeType(name: string): string {
  return `text/x-${name}`;
}
