import { LINE_HEIGHT, textWidth } from '../../drawing/typesetting.ts';
import type { Caption } from './figure.ts';

const LINE_LETTERS = 14;
const MOST_LETTERS = 44;
const MOST_LINES = 6;

/** Breaks a label after its commas and sets. What would swamp the picture is cut, and is left for the table. */
function linesOf(label: string, letters: number): string[] {
  const lines: string[] = [];
  for (const part of label.replace(/\s+/g, ' ').split(/(?<=[,}]) /)) {
    if (lines.length && lines.at(-1)!.length + part.length < letters) lines.push(`${lines.pop()} ${part}`);
    else lines.push(part);
  }
  const kept = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), '…'] : lines;
  return kept.map((line) => ([...line].length > MOST_LETTERS ? `${[...line].slice(0, MOST_LETTERS).join('')}…` : line));
}

export function captionOf(
  label: string,
  size: number,
  padding = { x: 3, y: 1 },
  letters = LINE_LETTERS,
): Omit<Caption, 'at'> {
  const lines = linesOf(label, letters);
  return {
    lines,
    width: Math.max(...lines.map((line) => textWidth(line, size))) + 2 * padding.x,
    height: lines.length * size * LINE_HEIGHT + 2 * padding.y,
  };
}
