import { AmbiguousInput, InputError } from './input-error.ts';
import { plainDigits } from './numbers.ts';
import { countOf } from './words.ts';

/** A wall-clock time as a plan holds it: "HH:MM". */
export type Time = string;

/** From one time to the next occurrence of another. Equal times mean a whole day. */
export interface TimeWindow {
  from: Time;
  to: Time;
}

export const MINUTES_A_DAY = 24 * 60;

const withinDay = (minutes: number) => ((minutes % MINUTES_A_DAY) + MINUTES_A_DAY) % MINUTES_A_DAY;

/** Minutes since midnight. "24:00" is midnight. */
export const minuteOf = (time: Time): number => withinDay(60 * Number(time.slice(0, -3)) + Number(time.slice(-2)));

/** The time at so many minutes since midnight, of whichever day. */
export const timeAt = (minute: number): Time =>
  [Math.floor(withinDay(minute) / 60), withinDay(minute) % 60].map((part) => String(part).padStart(2, '0')).join(':');

/** From one minute of the day to the next occurrence of another, which is a whole day if they are equal. */
export const minutesUntil = (from: number, to: number): number => withinDay(to - from) || MINUTES_A_DAY;

/** A window holds its first minute, and not the one at which it closes. */
export const isWithin = ({ from, to }: TimeWindow, minute: number): boolean =>
  withinDay(minute - minuteOf(from)) < minutesUntil(minuteOf(from), minuteOf(to));

export const isWholeDay = ({ from, to }: TimeWindow): boolean => minuteOf(from) === minuteOf(to);

const NAMED_TIMES: [RegExp, Time][] = [
  [/^(12 ?)?(noon|mid-?day)$/, '12:00'],
  [/^(12 ?)?midnight$/, '00:00'],
];

const CLOCK = String.raw`(?<hour>\d{1,2}?)(?: ?[:.,h時时시 ]? ?(?<minute>\d\d)(?::00)?)?`;
const CLOCK_WORD = "(?:h|hrs?|uhr|o['’ ]?clock|[時时시分분点])";
const TIME = new RegExp(String.raw`^${CLOCK} ?${CLOCK_WORD}? ?(?:(?<half>[ap])\.? ?(?:m\.?)?)?$`, 'u');

/** Reads a time of day, or throws an `InputError`. With no "am" or "pm" it is on the 24-hour clock. */
export function parseTime(text: string): Time {
  const plain = plainDigits(text).toLowerCase().replace(/\s+/g, ' ');
  const named = NAMED_TIMES.find(([pattern]) => pattern.test(plain));
  if (named) return named[1];
  const parts = TIME.exec(plain)?.groups;
  if (!parts) throw new InputError('Type a time such as 7:30, 19:30 or 7:30 pm.');
  const [hour, minute] = [Number(parts.hour), Number(parts.minute ?? 0)];
  if (minute > 59) throw new InputError('The minutes of a time run from 00 to 59.');
  if (60 * hour + minute > MINUTES_A_DAY) throw new InputError('A day runs from 00:00 to 24:00.');
  if (!parts.half) return timeAt(60 * hour + minute);
  const isAfternoon = parts.half === 'p';
  const time = timeAt(60 * ((hour % 12) + (isAfternoon ? 12 : 0)) + minute);
  // "19:30 pm" only says the same thing twice, but "19:30 am" says two things.
  if (hour === 24 || (isAfternoon ? hour === 0 : hour > 12))
    throw new AmbiguousInput(
      'Which do you mean?',
      [0, 12].map((half) => timeAt(60 * ((hour % 12) + half) + minute)),
    );
  return time;
}

/** The longest that an alert may wait: a week. */
const MAX_MINUTES = 7 * MINUTES_A_DAY;

/** "45 minutes", "2 hours", "1 hour 30 minutes". */
export function formatMinutes(minutes: number): string {
  const hours = Math.floor(minutes / 60);
  const rest = minutes - 60 * hours;
  return [hours > 0 && countOf(hours, 'hour'), (rest > 0 || hours === 0) && countOf(rest, 'minute')]
    .filter(Boolean)
    .join(' ');
}

const AMOUNT = String.raw`\d+(?:\.\d+)?|\.\d+`;
const DURATION = new RegExp(
  [
    `^(?:(?<days>${AMOUNT}) ?d(?:ays?)?)? ?`,
    `(?:(?<hours>${AMOUNT}) ?(?:h|hrs?|hours?|時間|小时|:(?=[0-5]\\d$)))?(?:,| and)? ?`,
    `(?:(?<minutes>${AMOUNT}) ?(?:m|mins?|minutes?|分|分钟)?)?$`,
  ].join(''),
);

/** Reads a length of time, or throws an `InputError`. A bare number is minutes. */
export function parseMinutes(text: string): number {
  const plain = plainDigits(text.replace(/(\d?) ?½/, '$1.5'))
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/(\d),(\d\d?)(?!\d)/g, '$1.$2')
    .replace(/(\d),(\d{3})/g, '$1$2')
    .replace(/^half an? /, '0.5 ')
    .replace(/^(an?|one) /, '1 ')
    .replace(/\.$/, '');
  const parts = /\d/.test(plain) ? DURATION.exec(plain)?.groups : undefined;
  if (!parts) throw new InputError('Type a length of time such as 45 min or 2 hours.');
  // Whoever types "1.30 h" is as likely to mean an hour and a half as 78 minutes.
  const [, whole, fraction] = /^(\d+)\.(15|30|45)$/.exec(parts.hours ?? '') ?? [];
  const total = MINUTES_A_DAY * Number(parts.days ?? 0) + 60 * Number(parts.hours ?? 0) + Number(parts.minutes ?? 0);
  if (whole && !parts.days && !parts.minutes)
    throw new AmbiguousInput(
      'Which do you mean?',
      [60 * Number(whole) + Number(fraction), Math.round(total)].map(formatMinutes),
    );
  if (total < 1 || total > MAX_MINUTES) throw new InputError('Type a length of time from 1 minute to 7 days.');
  return Math.round(total);
}

const SECONDS = new RegExp(`^(?<amount>${AMOUNT}) ?(?:s|secs?|seconds?|秒|(?<inMinutes>m|mins?|minutes?|分))?$`);

/** Reads a short length of time, or throws an `InputError`. A bare number is seconds. */
export function parseSeconds(text: string, most: number): number {
  const plain = plainDigits(text)
    .toLowerCase()
    .replace(/,(?=\d\d?(?!\d))/, '.');
  if (plain.startsWith('-')) throw new InputError('A time cannot be negative.');
  const parts = SECONDS.exec(plain)?.groups;
  const seconds = Number(parts?.amount) * (parts?.inMinutes ? 60 : 1);
  if (!(seconds <= most))
    throw new InputError(`Type a time such as 30 s or 2 min, of at most ${formatMinutes(most / 60)}.`);
  return Math.round(seconds * 10) / 10;
}
