// Dates and times as logs spell them. What a date means may depend on the rest of the file, so each keeps all its readings.

import { boundedCache, obtain, remembered } from '../../collections/caches.ts';
import { range } from '../../collections/lists.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../monitor/wall-clock.ts';
import { AmbiguousInput, InputError } from '../../text/input-error.ts';
import { plainDigits } from '../../text/numbers.ts';
import { listOf, quoted } from '../../text/words.ts';

export const DATE_ORDERS = ['day-first', 'month-first', 'year-first'] as const;

export type DateOrder = (typeof DATE_ORDERS)[number];

/** A date as it was written, and the midnight that it stands for in each order, as if in UTC. NaN for no such day. */
export type WrittenDate = Record<DateOrder, number> & { text: string };

export interface Stamp {
  date: WrittenDate;
  /** Milliseconds after that midnight. */
  clock: number;
  /** Whether it gave a zone, which `clock` then allows for. */
  isAbsolute: boolean;
}

const certain = (text: string, midnight: number): WrittenDate => ({
  text,
  'day-first': midnight,
  'month-first': midnight,
  'year-first': midnight,
});

/** The date of a stamp whose clock is the whole instant. */
export const EPOCH = certain('', 0);
/** Spreadsheets count days from 30 December 1899. */
const SPREADSHEET_EPOCH = certain('', Date.UTC(1899, 11, 30));

const HOUR_PART = /(?<![\d:])(\d\d?)/;
/** As in ":02:03.5", or, where it cannot be part of a date, ".02.03" or "h02". */
const MINUTES_AND_SECONDS = /(?::(\d\d)(?::(\d\d)(?:[.,:](\d+))?)?|(?<=[\sT]\d\d?)[.h](\d\d)(?:\.(\d\d))?(?![.\d]))/;
const HALF_OF_DAY = /\s*(?:([ap])\.?\s?m\b\.?)?/;
/** As in "GMT+0100 (Central European Time)". */
const ZONE_PART = /\s*(z|utc|gmt)?\s*(?:([+-])(\d\d?):?(\d\d)?)?(?:\s*[([][^)\]]*[)\]])?/;
const YEAR_AT_END = /(\s+\d{4})?$/;
const CLOCK = new RegExp(
  [HOUR_PART, MINUTES_AND_SECONDS, HALF_OF_DAY, ZONE_PART, YEAR_AT_END].map(({ source }) => source).join(''),
  'i',
);
const UTC_STAMP =
  /^20\d\d-(?!02-(?:29|3))(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|30)T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3,}(?:Z|\+00:00)$/;
const COUNT = /^\d{5,13}(?:[.,]\d+)?$/;
const LONGEST = 80;

const knownDates = boundedCache<string, WrittenDate>(10_000);

/** Null unless the text holds both a date and a time of day. */
export function stampOf(written: string): Stamp | null {
  if (written.length > LONGEST) return null;
  // Home Assistant's spelling, which the longest logs have, takes a quicker way. Days that may not exist do not.
  if (UTC_STAMP.test(written)) return { date: EPOCH, clock: utcInstant(written), isAbsolute: true };
  const text = /[^ -~]/.test(written) ? plainDigits(written) : written;
  const match = CLOCK.exec(text);
  if (!match) return COUNT.test(text) ? countedStamp(text.replace(',', '.')) : null;
  const [, hours, minutes = match[5], seconds = match[6] ?? 0, fraction = '', , , half, utc, sign, ...rest] = match;
  const [zoneHours = 0, zoneMinutes = 0, year = ''] = rest;
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59 || Number(zoneHours) > 14)
    return null;
  const dateText = text.slice(0, match.index) + year;
  const date = obtain(knownDates, dateText, () => dateOf(dateText));
  if (DATE_ORDERS.every((order) => Number.isNaN(date[order]))) return null;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * HOUR + Number(zoneMinutes) * MINUTE);
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  const clock = hour * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND + milliseconds - offset;
  return { date, clock, isAbsolute: !!(utc || sign) };
}

function digitsIn(text: string, from: number, to: number): number {
  let value = 0;
  for (let at = from; at < to; at++) value = 10 * value + text.charCodeAt(at) - 48;
  return value;
}

/** Several times quicker than `Date.parse`. */
const utcInstant = (text: string): number =>
  Date.UTC(digitsIn(text, 0, 4), digitsIn(text, 5, 7) - 1, digitsIn(text, 8, 10)) +
  digitsIn(text, 11, 13) * HOUR +
  digitsIn(text, 14, 16) * MINUTE +
  digitsIn(text, 17, 19) * SECOND +
  digitsIn(text, 20, 23);

/** Seconds or milliseconds since 1970, or a spreadsheet's count of days. */
function countedStamp(text: string): Stamp | null {
  const count = Number(text);
  if (count > 30_000 && count < 80_000 && text.includes('.'))
    return { date: SPREADSHEET_EPOCH, clock: Math.round(count * DAY), isAbsolute: false };
  const clock = Math.round(count < 1e10 ? count * SECOND : count);
  return clock > 9e11 && clock < 5e12 ? { date: EPOCH, clock, isAbsolute: true } : null;
}

const LANGUAGES = Object.freeze(['en', 'de', 'fr', 'es', 'it', 'nl', 'pt', 'sv', 'da']);

const monthNames = remembered((languages: readonly string[]) =>
  languages.map((language) => {
    const { format } = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    return range(12).map((month) => format(Date.UTC(2000, month)).toLowerCase());
  }),
);

/** From 1, or 0 if no word is a month or the start of one. The last counts, since a weekday may come first. */
function monthAmong(words: string[]): number {
  for (const word of words.toReversed()) {
    for (const names of monthNames(LANGUAGES)) {
      const month = names.findIndex((name) => name.startsWith(word));
      if (month >= 0) return month + 1;
    }
  }
  return 0;
}

function midnightOf(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  const isReal = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return isReal && date.getUTCFullYear() > 1980 && date.getUTCFullYear() < 2200 ? date.getTime() : Number.NaN;
}

function dateOf(written: string): WrittenDate {
  const text = written.replace(/[\sT,]+$/i, '');
  if (text.includes(':')) return certain(text, Number.NaN);
  if (/^[3-7]\d{4}$/.test(text)) return certain(text, SPREADSHEET_EPOCH['day-first'] + Number(text) * DAY);
  const parts = text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3').match(/\d+/g) ?? [];
  const [first = 0, second = 0, third = 0] = parts.map(Number);
  if (parts.length === 2) {
    const month = monthAmong(written.toLowerCase().match(/\p{L}{3,}/gu) ?? []);
    return certain(text, first > 31 ? midnightOf(first, month, second) : midnightOf(second, month, first));
  }
  if (parts.length !== 3) return certain(text, Number.NaN);
  if (first > 31) return certain(text, midnightOf(first, second, third));
  // Nobody who puts the month first writes dots.
  if (/\d\.\s?\d+\.\s?\d{4}/.test(text)) return certain(text, midnightOf(third, second, first));
  return {
    text,
    'day-first': midnightOf(third, second, first),
    'month-first': midnightOf(third, first, second),
    'year-first': midnightOf(first, second, third),
  };
}

/** Its `readings` are the dates in words, one for each of `orders`. */
export class AmbiguousDates extends AmbiguousInput {
  constructor(
    date: WrittenDate,
    readonly orders: readonly DateOrder[],
  ) {
    const { format } = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
    const readings = orders.map((order) => format(date[order]));
    super(`Is ${quoted(date.text)} in the log ${listOf(readings, 'or')}?`, readings);
  }
}

/** The one order in which all of a file's dates are real. Throws `AmbiguousDates` sooner than guess. */
export function orderOf(dates: readonly WrittenDate[]): DateOrder {
  const spanIn = (order: DateOrder) =>
    dates.reduce((last, date) => Math.max(last, date[order]), -Infinity) -
    dates.reduce((first, date) => Math.min(first, date[order]), Infinity);
  const possible = DATE_ORDERS.filter((order) => !Number.isNaN(spanIn(order)));
  // A short year seldom comes first, so that is considered only where it brings the dates closer together.
  const orders = possible.filter(
    (order) => order !== 'year-first' || possible.every((other) => other === order || spanIn(order) < spanIn(other)),
  );
  const [order] = orders;
  if (!order) {
    const examples = DATE_ORDERS.slice(0, 2).flatMap((one) => dates.find((date) => Number.isNaN(date[one])) ?? []);
    const texts = new Set(examples.map(({ text }) => quoted(text)));
    throw new InputError(`The log’s dates do not all put day and month in one order: see ${listOf([...texts])}.`);
  }
  const doubtful = dates.find((date) => orders.some((other) => date[other] !== date[order]));
  if (doubtful) throw new AmbiguousDates(doubtful, orders);
  return order;
}
