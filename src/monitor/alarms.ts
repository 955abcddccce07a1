import type { Answer } from './belief.ts';
import type { WatchedAlert } from './program.ts';
import { MINUTE } from './wall-clock.ts';

export interface Raised {
  time: number;
  alert: string;
  /** The reports did not settle it, and the monitor erred towards alerting. */
  isUnsure: boolean;
}

/** While a sensor is unavailable, every look is unsure. The carer is told so no more often than this. */
const UNSURE_GAP = 10 * MINUTE;

/** Counts one alert's minutes, and decides when it is raised. */
export class Alarm {
  /** When it is raised unless something is heard first. */
  deadline = Infinity;
  private isUnsure = false;
  private hasSounded = false;
  private lastRaised = -Infinity;

  constructor(
    readonly alert: WatchedAlert,
    private readonly raised: Raised[],
  ) {}

  /** The monitor has started in a period, or the clock has struck into it from `before`. */
  enter(period: number, before: number | null, time: number): void {
    const { alert } = this;
    if (alert.when !== 'still' || (before !== null && alert.during[before] === alert.during[period])) return;
    [this.deadline, this.isUnsure] = [alert.during[period] ? time + alert.wait : Infinity, false];
  }

  /** The answer of a `not-by` alert's routine, at its time. */
  due(answer: Answer, time: number): void {
    if (answer !== 'yes') this.raise(time, answer === 'unsure');
  }

  /** Its routine's answer; or whether its event has occurred since the last look, when she was last seen at `seenAt`. */
  hear(answer: Answer, time: number, seenAt: number, period: number): void {
    const { alert } = this;
    if (alert.when === 'happens' && answer !== 'no') {
      const gap = answer === 'unsure' && this.isUnsure ? Math.max(alert.gap, UNSURE_GAP) : alert.gap;
      if (time - this.lastRaised < gap) return;
      this.isUnsure = answer === 'unsure';
      this.raise(time, this.isUnsure);
    }
    if (alert.when === 'lasts') {
      if (answer === 'no') [this.deadline, this.hasSounded, this.isUnsure] = [Infinity, false, false];
      else if (!this.hasSounded) this.deadline = Math.min(this.deadline, time + alert.wait);
      this.isUnsure ||= answer === 'unsure';
    }
    if (alert.when === 'still' && alert.during[period]) {
      if (answer === 'yes') this.deadline = Math.max(time + 1, seenAt + alert.wait);
      if (answer !== 'no') this.isUnsure = answer === 'unsure';
    }
  }

  expire(time: number): void {
    if (this.deadline > time) return;
    this.raise(time, this.isUnsure);
    [this.deadline, this.hasSounded] = [Infinity, true];
  }

  private raise(time: number, isUnsure: boolean): void {
    this.lastRaised = time;
    this.raised.push({ time, alert: this.alert.id, isUnsure });
  }
}
