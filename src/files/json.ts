import { visit } from 'jsonc-parser';
import { InputError } from '../text/input-error.ts';
import { otherKindOf } from './file-kinds.ts';
import { LIMITS, refuseLargerThan } from './limits.ts';
import { decodeText } from './text.ts';
import { noteRepeatedKeys } from './unknown-fields.ts';

/** As `parseJsonFile`, but a file of more than `limit` bytes is refused before it is read. */
export async function parseJsonBlob(file: Blob, limit: number): Promise<unknown> {
  refuseLargerThan(limit, file.size);
  return parseJsonFile(new Uint8Array(await file.arrayBuffer()));
}

export function parseJsonFile(bytes: Uint8Array): unknown {
  refuseLargerThan(LIMITS.jsonBytes, bytes.length);
  const other = otherKindOf(bytes);
  if (other) throw new InputError(`The file is ${other}, not a Discreet file.`);
  const text = decodeText(bytes);
  if (text.length > LIMITS.jsonBrackets && bracketsIn(text).opened > LIMITS.jsonBrackets) {
    throw new InputError(
      `The file has more than ${LIMITS.jsonBrackets.toLocaleString('en')} lists and objects, which is the limit.`,
    );
  }
  const value = parsed(text);
  noteRepeatedKeys(value, text);
  return value;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(whyNotJson(text));
  }
}

function whyNotJson(text: string): string {
  const first = text.trimStart().charAt(0);
  if (!first) return 'The file is empty.';
  if (first === '<') return 'The file is XML or a web page, not a Discreet file.';
  if (/^\s*(```|\/[/*]|#)/.test(text) && text.includes('{'))
    return 'The file has a comment or a code fence around its JSON. Remove all that is outside the outermost { and }.';
  if (first !== '{' && first !== '[') return 'The file is not JSON, so it is not a Discreet file.';
  const fault = firstFaultIn(text);
  if (!fault) return 'The file is damaged: it is not valid JSON.';
  const failsAtEnd = fault.end >= text.trimEnd().length && !/[}\]]/.test(text.charAt(fault.start));
  if (failsAtEnd && bracketsIn(text).leftOpen > 0) return 'The file is cut short: it ends in the middle of its JSON.';
  return `The file is damaged: its JSON goes wrong on line ${fault.line}.`;
}

/** Each browser words the complaint of `JSON.parse` in its own way, and some give no place, so a parser is asked. */
function firstFaultIn(text: string): { start: number; end: number; line: number } | null {
  let fault = null;
  function onError(_code: number, start: number, length: number, linesBefore: number): never {
    fault = { start, end: start + length, line: linesBefore + 1 };
    throw new SyntaxError();
  }
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // It was stopped at the first fault, or the text is nested too deeply for it.
  }
  return fault;
}

/** Counts lists and objects without building them: those that are opened, and those still open at the end. */
function bracketsIn(text: string): { opened: number; leftOpen: number } {
  let [opened, closed, inString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '{' || character === '[') opened++;
    else if (character === '}' || character === ']') closed++;
  }
  return { opened, leftOpen: opened - closed };
}
