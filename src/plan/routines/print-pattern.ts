import type { Names } from '../names.ts';
import type { Pattern } from './condition.ts';
import { nameToken } from './pattern-tokens.ts';

/** A pattern as text that `parsePattern` reads back. Patterns hold ids, so the text always has today's names. */
export function printPattern(pattern: Pattern, names: Names): string {
  const place = (id: string) => nameToken(names.place(id));
  const inner = (part: Pattern, isBare: boolean) =>
    isBare ? printPattern(part, names) : `(${printPattern(part, names)})`;
  switch (pattern.kind) {
    case 'choice':
      return pattern.parts.map((part) => inner(part, part.kind !== 'choice')).join(' | ');
    case 'sequence':
      return pattern.parts.map((part) => inner(part, !('parts' in part))).join(', ');
    case 'repeat':
      return inner(pattern.part, isOneWord(pattern.part)) + repeatSign(pattern.min, pattern.max);
    default: {
      const via = pattern.via === undefined ? '' : ` via ${nameToken(names.door(pattern.via))}`;
      if (pattern.kind === 'place') return place(pattern.place) + via;
      const except = pattern.except.map(place).join(' | ');
      return `any${except && ` except ${pattern.except.length > 1 ? `(${except})` : except}`}${via}`;
    }
  }
}

const isOneWord = (pattern: Pattern): boolean =>
  (pattern.kind === 'place' || (pattern.kind === 'any' && pattern.except.length === 0)) && pattern.via === undefined;

function repeatSign(min: number, max: number | null): string {
  if (max === null) return ['*', '+'][min] ?? `{${min},}`;
  if (min === 0 && max === 1) return '?';
  return min === max ? `{${min}}` : `{${min},${max}}`;
}
