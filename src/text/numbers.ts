import { InputError } from './input-error.ts';

export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

const DIGIT = /\p{Nd}/u;

/** Unicode gives every script its digits in a row, from 0 to 9. Some rows follow straight on from others. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}

/** Typed text with the digits and number signs of every script in ASCII, and without invisible characters. */
export const plainDigits = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, (digit) => String(digitValue(digit)))
    .replace(/[٫。]/g, '.')
    .replace(/[،、]/g, ',')
    .replace(/٬/g, ' ')
    .replace(/[−\p{Pd}]/gu, '-')
    // A Japanese keyboard types this for the minus key.
    .replace(/^\s*ー/, '-')
    .trim();

const WHOLE_NUMBER = /^(\d+|[1-9]\d{0,2}([ ,.'’]\d{3})+)$/;

/** Reads a whole number from 0 to `most`, or throws an `InputError`. */
export function parseCount(text: string, most: number): number {
  const plain = plainDigits(text);
  const count = Number(plain.replace(/\D/g, ''));
  if (WHOLE_NUMBER.test(plain) && count <= most) return count;
  throw new InputError(`Type a whole number from 0 to ${most.toLocaleString('en')}.`);
}

// NFKC turns the signs that are often typed for ° into "o" and a combining ring.
const ANGLE = /^([+-]?) ?(\d+(?:[.,]\d*)?|[.,]\d+) ?(?:°|o|\u030a|deg(?:rees?)?|度|도|град\p{L}*\.?|درج[ةه]|מעלות)?$/iu;

export function parseDegrees(text: string): number {
  const [, sign, digits] = ANGLE.exec(plainDigits(text)) ?? [];
  const degrees = Number(`${sign}${digits?.replace(',', '.')}`);
  if (!(Math.abs(degrees) <= 360)) throw new InputError('Type an angle from -360 to 360 degrees.');
  return degrees + 0;
}
