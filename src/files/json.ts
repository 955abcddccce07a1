import { visit } from 'jsonc-parser';
import { InputError } from '../text/input-error.ts';
import { LIMITS, refuseLargerThan } from './limits.ts';
import { decodeText } from './text.ts';
import { noteRepeatedKeys } from './unknown-fields.ts';

const ZIP_OPENING = 'PK\x03\x04';

const OTHER_KINDS: [opening: string, kind: string][] = [
  [ZIP_OPENING, 'a zip archive'],
  ['%PDF', 'a PDF document'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
  ['GIF8', 'a picture'],
];

/** Whether a file opens as a zip archive does, and so may be from Sweet Home 3D. */
export const isZip = async (file: Blob): Promise<boolean> => (await file.slice(0, 4).text()) === ZIP_OPENING;

/** What a file is, such as "a picture", if its first bytes show that it is no text. */
export function otherKindOf(bytes: Uint8Array): string | undefined {
  const opening = String.fromCharCode(...bytes.subarray(0, 4));
  return OTHER_KINDS.find(([mark]) => opening.startsWith(mark))?.[1];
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
