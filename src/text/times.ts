/** A wall-clock time as a plan holds it: "HH:MM". */
export type Time = string;

/** From one time to the next occurrence of another. Equal times mean a whole day. */
export interface TimeWindow {
  from: Time;
  to: Time;
}

const MINUTES_A_DAY = 24 * 60;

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
