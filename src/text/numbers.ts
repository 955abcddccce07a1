import { InputError } from './input-error.ts';

export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** Reads a whole number from 0 to `most`, or throws an `InputError`. */
export function parseCount(text: string, most: number): number {
  const digits = text.normalize('NFKC').trim();
  if (/^\d+$/.test(digits) && Number(digits) <= most) return Number(digits);
  throw new InputError(`Type a whole number from 0 to ${most.toLocaleString('en')}.`);
}

export function parseDegrees(text: string): number {
  const degrees = Number(text.normalize('NFKC').replace(/°/, '').replace(',', '.').replace('−', '-'));
  if (text.trim() === '' || !(Math.abs(degrees) <= 360))
    throw new InputError('Type an angle from -360 to 360 degrees.');
  return degrees + 0;
}
