import { isolated, withoutIsolates } from '../text/direction.ts';

/** A label as it might be set. Sizes are in pixels. */
export interface Setting {
  lines: string[];
  size: number;
  width: number;
  height: number;
}

export const LINE_HEIGHT = 1.2;
export const SMALLEST_TYPE = 10;

function emsOf(character: string): number {
  if (withoutIsolates(character) === '') return 0;
  if (/[iljI.,'’!|: ]/.test(character)) return 0.29;
  if (/[tfr/()1-]/.test(character)) return 0.42;
  if (/[mwMW@%…]/.test(character)) return 0.95;
  if (character.codePointAt(0)! >= 0x2e80) return 1.1;
  return /\p{Lu}/u.test(character) ? 0.72 : 0.61;
}

const ASCII_EMS = Array.from({ length: 128 }, (_, code) => emsOf(String.fromCharCode(code)));

/** A slight overestimate, made without a DOM so that the screen and exported files agree. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) ems += ASCII_EMS[character.charCodeAt(0)] ?? emsOf(character);
  return ems * size;
}

const setting = (lines: string[], size: number): Setting => ({
  lines: lines.map(isolated),
  size,
  width: Math.max(...lines.map((line) => textWidth(line, size))),
  height: lines.length * size * LINE_HEIGHT,
});

/** The whole name, from the best way to set it to the most cramped. */
export function settingsOf(name: string, size: number): Setting[] {
  // A number or a sign stays with the word before it.
  const words = withoutIsolates(name).split(/ (?=\S{3})/);
  const wrappings = words.slice(1).map((_, i) => [words.slice(0, i + 1).join(' '), words.slice(i + 1).join(' ')]);
  const sizes = [...new Set([size, Math.max(size - 2, SMALLEST_TYPE), SMALLEST_TYPE])];
  return sizes.flatMap((each) => {
    const wrapped = wrappings.map((lines) => setting(lines, each)).sort((a, b) => a.width - b.width);
    return [setting([name], each), ...wrapped.slice(0, 1)];
  });
}

/** The name cut short, for when the whole of it fits nowhere. */
export function shortenings(name: string): Setting[] {
  const characters = [...withoutIsolates(name)];
  return [24, 16, 11, 8, 6, 4]
    .filter((length) => length < characters.length - 1)
    .map((length) => setting([`${characters.slice(0, length).join('').trimEnd()}…`], SMALLEST_TYPE));
}
