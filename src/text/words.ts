import { isolated } from './direction.ts';

// British English has no comma before "and".
const LISTS = { and: new Intl.ListFormat('en-GB'), or: new Intl.ListFormat('en-GB', { type: 'disjunction' }) };
const PLURALS = new Intl.PluralRules('en');

/** "A", "A and B", "A, B and C". */
export function listOf(items: readonly string[], joiner: 'and' | 'or' = 'and'): string {
  return LISTS[joiner].format(items);
}

/** "A, B or C", or a gap while nothing has been chosen. */
export const eitherOf = (items: readonly string[]): string => listOf(items, 'or') || '…';

/** "A, B and 5 others": so many by name, and `rest` counts those left out. One alone is named sooner than counted. */
export const someOf = (items: readonly string[], named: number, rest: (count: number) => string): string =>
  listOf(items.length > named + 1 ? [...items.slice(0, named), rest(items.length - named)] : items);

/** "1 sensor", "5 sensors". */
export const countOf = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${PLURALS.select(count) === 'one' ? one : many}`;

export const timesOf = (count: number): string => (count === 1 ? 'once' : countOf(count, 'time'));

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Someone's text in quotes, cut short if it would swamp the sentence around it. */
export const quoted = (text: string): string => `"${isolated(text.length > 80 ? `${text.slice(0, 79)}…` : text)}"`;
