import { withoutIsolates } from '../../text/direction.ts';
import { InputError } from '../../text/input-error.ts';

/** A stretch of a pattern's text, from `start` up to `end`. */
export interface Span {
  start: number;
  end: number;
}

export class PatternError extends InputError {
  readonly span: Span;

  constructor(message: string, { start, end }: Span) {
    super(message);
    this.span = { start, end };
  }
}

export interface Token extends Span {
  kind: 'name' | 'keyword' | 'sign' | 'count' | 'end';
  text: string;
}

const KEYWORDS = new Set(['any', 'except', 'via']);
const SEQUENCE_SIGNS = new Set(['->', '→', '，', '、', '،']);
const LEXEME = new RegExp(
  [
    '"(?<straight>(?:[^"]|"")*)"',
    '“(?<curly>[^”]*)”',
    '(?<count>\\{[^}]*\\})',
    '(?<sign>->|[,→，、،|*+?(){}"“”])',
    '(?<word>(?:(?!->)[^\\s,→，、،|*+?(){}"“”])+)',
  ].join('|'),
  'gu',
);

/** Splits a pattern into tokens, the last of which is `end`. Words in a row make one name. */
export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  let bareName: Token | undefined;
  for (const { groups, index: start, 0: whole } of text.matchAll(LEXEME)) {
    const { straight, curly, count, sign, word } = groups!;
    const span = { start, end: start + whole.length };
    const isNamePart = word !== undefined && !KEYWORDS.has(word.toLowerCase());
    if (isNamePart && bareName) Object.assign(bareName, { text: `${bareName.text} ${word}`, end: span.end });
    else if (isNamePart) tokens.push({ kind: 'name', text: word, ...span });
    else if (word) tokens.push({ kind: 'keyword', text: word.toLowerCase(), ...span });
    else if (count) tokens.push({ kind: 'count', text: count, ...span });
    else if (sign && '"“{'.includes(sign)) throw new PatternError(`This ${sign} is never closed.`, span);
    else if (sign) tokens.push({ kind: 'sign', text: SEQUENCE_SIGNS.has(sign) ? ',' : sign, ...span });
    else tokens.push({ kind: 'name', text: curly ?? straight!.replaceAll('""', '"'), ...span });
    bareName = isNamePart ? tokens.at(-1) : undefined;
  }
  return [...tokens, { kind: 'end', text: '', start: text.length, end: text.length }];
}

/** A name as it must be typed: in quotes if it holds a sign or a keyword. */
export function nameToken(name: string): string {
  const parts = [...withoutIsolates(name).matchAll(LEXEME)].map(({ groups }) => groups!.word);
  const isBare = parts.every((word) => word !== undefined && !KEYWORDS.has(word.toLowerCase()));
  return isBare ? name : `"${name.replaceAll('"', '""')}"`;
}
