import { boundedCache, obtain } from '../collections/caches.ts';
import { looksForEvent } from '../plan/wishes.ts';
import { minutesUntil } from '../text/times.ts';
import { Alarm, type Raised } from './alarms.ts';
import { type Answer, Belief, type Levels } from './belief.ts';
import type { Program } from './program.ts';
import { nextStrike, strikeAfter } from './wall-clock.ts';

/** `unknown` stands for all that is neither on nor off, such as `unavailable`. */
export type SensorState = 'on' | 'off' | 'unknown';

export interface Change {
  time: number;
  routine: string;
  answer: Answer;
}

/** A moment at which no walk fitted the reports. `sensor` is the one heard last, and `after` the one before it. */
export interface Misfit {
  time: number;
  sensor: string | null;
  after: string | null;
}

/** In milliseconds: how much later than another a sighting must be to count as later. */
const SLACK = 1500;
/** A room's sensor still sees her for a moment after its door has opened. */
const DOOR_SLACK = 4000;
/** A sensor may report with no cause for this long after its hours begin. */
const WAKING = 60_000;
/** How often a sensor that movement keeps on is looked at, so that stillness is counted from nearly the last of it. */
const STIRRING = 60_000;

/** What one sensor adds to the levels. */
const [NOTHING, BLIND, HELD, SHOWING, EMPTY] = [0, 1, 2, 3, 4];

/**
 * Turns timed rows into answers and alerts. It is causal, and must be given its rows in time order.
 *
 * She may come back into a view before its sensor has cleared, and then no report comes. But the sensor stays on for
 * longer, so its state at any time, less its hold, dates a sighting. One that is later than all other evidence is read
 * as the missing report.
 *
 * The templates in files/home-assistant do the same on a hub. Change both: tests/hub holds them to the same answers.
 */
export class Monitor {
  readonly changes: Change[] = [];
  readonly alerts: Raised[] = [];
  readonly misfits: Misfit[] = [];

  private readonly beliefs: Belief[];
  private readonly alarms: Alarm[];
  private readonly answers: (Answer | null)[];
  private readonly states: SensorState[];
  private readonly countsStillness: boolean;
  private readonly knownLevels = boundedCache<string, Levels>(10_000);
  /** The levels that were asked for last, and each sensor's mark in them. Most rows change none. */
  private levels: Levels | null = null;
  private readonly marks: number[] = [];
  private lastKey = 0;
  private period: number;
  private strikeAt: number;
  private struckAt = -Infinity;
  /** The sensor that was heard last and the one before it, when it took over, and the time of the latest evidence. */
  private last: number | null = null;
  private previous: number | null = null;
  private movedAt = -Infinity;
  private seenAt: number;
  /** When the reports of the last move will all have come, and when a sensor that is still on will mean something. */
  private settlesAt = -Infinity;
  private lookAt: number;

  /** `states` are the sensors' at the start, by position. One that is left out is taken to fit the plan's start. */
  constructor(
    private readonly program: Program,
    start: number,
    states: readonly (SensorState | undefined)[] = [],
  ) {
    const { period, at } = nextStrike(program.strikes, start, program.timeZone);
    [this.period, this.strikeAt, this.seenAt, this.lookAt] = [period, at, start, start];
    this.states = program.sensors.map(
      ({ senses, sees }, one) => states[one] ?? (senses === 'stays' && sees[program.start] === 1 ? 'on' : 'off'),
    );
    this.beliefs = program.trackers.map((tracker) => new Belief(program, tracker, period));
    this.answers = program.trackers.map(() => null);
    this.countsStillness = program.alerts.some(({ when }) => when === 'still');
    this.alarms = program.alerts.map((alert) => new Alarm(alert, this.alerts));
    for (const alarm of this.alarms) alarm.enter(period, null, start);
    for (const belief of this.beliefs) belief.refresh(this.levelsAt(start));
    this.advanceTo(start);
  }

  /** Lets the time pass up to this one, with its strikes, looks and deadlines. */
  advanceTo(time: number): void {
    for (;;) {
      let due = Math.min(this.strikeAt, this.lookAt);
      for (const { deadline } of this.alarms) due = Math.min(due, deadline);
      if (due > time) return;
      this.look(due);
      for (const alarm of this.alarms) alarm.expire(due);
      if (due === this.strikeAt) this.strike(due);
    }
  }

  row(time: number, sensor: number, state: SensorState): void {
    this.advanceTo(time);
    const was = this.states[sensor];
    const { senses, hold, awake } = this.program.sensors[sensor]!;
    if (was === state) return;
    // Outside its hours nothing is read from a sensor. Its state is kept only to be known as they begin.
    if (!awake[this.period]) return void this.states.splice(sensor, 1, state);
    const isMove = state === 'on' && !this.isCurrent(sensor);
    const levels = this.levelsAt(time);
    if (state === 'on' && was === 'unknown' && senses === 'stays') this.sight(sensor, time, time, false);
    else if (state === 'on') {
      this.heard(sensor, time + (senses === 'opens' ? DOOR_SLACK : 0), time);
      this.readAll(time, (belief) => belief.report(sensor, levels));
    } else if (was === 'on' && state === 'off' && senses !== 'opens') this.weigh(sensor, time - hold, time);
    this.states[sensor] = state;
    if (state === 'unknown') for (const belief of this.beliefs) belief.refresh(this.levelsAt(time));
    if (isMove || this.settlesAt <= time) this.settlesAt = Math.max(this.settlesAt, time + this.program.quiet);
    this.lookAt = this.settlesAt;
  }

  /** After the hub was down, anything may have been missed. With a place, someone has said that she is there now. */
  reset(time: number, place?: number): void {
    this.advanceTo(time);
    for (const belief of this.beliefs) belief.widen(this.levelsAt(time), place);
    [this.last, this.seenAt, this.lookAt] = [null, time, Math.max(time, this.settlesAt)];
    this.advanceTo(time);
  }

  /** Whether a sensor can see her where she was last heard of. */
  private isCurrent(sensor: number): boolean {
    return this.last !== null && this.program.sensors[sensor]!.beside.includes(this.last);
  }

  private isOn(sensor: number): boolean {
    if (this.states[sensor] !== 'on') return false;
    const { senses, awake } = this.program.sensors[sensor]!;
    return senses !== 'opens' && awake[this.period] === true;
  }

  /** When a sensor that is on will have had time to clear, if she may have left its view when she was last heard of. */
  private clearsAt(sensor: number): number {
    const { inside, hold } = this.program.sensors[sensor]!;
    const isInView = this.last !== null && inside.includes(this.last);
    return this.isOn(sensor) && !isInView ? this.movedAt + hold + SLACK + 1 : -Infinity;
  }

  private heard(sensor: number, seenAt: number, time: number): void {
    if (!this.isCurrent(sensor)) this.previous = this.last;
    const isRepeat = sensor === this.last && this.program.sensors[sensor]!.senses === 'moves';
    if (!isRepeat) this.movedAt = Math.min(seenAt, time);
    [this.last, this.seenAt] = [sensor, Math.max(seenAt, this.seenAt)];
  }

  /** A sensor saw her at `seenAt` without saying so. That is news if nothing else has been heard since. */
  private weigh(sensor: number, seenAt: number, time: number): void {
    const { sensors } = this.program;
    const { senses, beside } = sensors[sensor]!;
    const before = this.seenAt;
    // One that shares a level's view sees her right up to her leaving, which was dated early.
    const sharesView = this.isCurrent(sensor) && beside.some((other) => sensors[other]!.senses === 'stays');
    if (seenAt <= before + (sharesView ? 3 : 1) * SLACK) return;
    if (!this.isCurrent(sensor)) this.sight(sensor, seenAt, time, false);
    else if (senses === 'moves' && seenAt > this.struckAt) this.sight(sensor, seenAt, time, true);
    // A level dates her leaving, so a sighting elsewhere at that same moment must still count as later.
    this.seenAt = senses === 'stays' ? Math.max(before, seenAt - 2 * SLACK) : seenAt;
  }

  private sight(sensor: number, seenAt: number, time: number, isSoft: boolean): void {
    this.heard(sensor, seenAt, time);
    const levels = this.levelsAt(time);
    this.readAll(time, (belief) => belief.sighting(sensor, isSoft, levels));
  }

  private readAll(time: number, read: (belief: Belief, tracker: number) => boolean): void {
    let isLost = false;
    for (let tracker = 0; tracker < this.beliefs.length; tracker++)
      isLost = read(this.beliefs[tracker]!, tracker) || isLost;
    if (!isLost) return;
    const idOf = (sensor: number | null) => (sensor === null ? null : this.program.sensors[sensor]!.id);
    this.misfits.push({ time, sensor: idOf(this.last), after: idOf(this.previous) });
  }

  private strike(time: number): void {
    const { strikes, sensors, timeZone } = this.program;
    const [before, after] = [this.period, (this.period + 1) % strikes.length];
    const judge = (isBeforeStrike: boolean) => {
      for (const alarm of this.alarms) {
        const { alert } = alarm;
        if (alert.when !== 'not-by' || alert.period !== before || alert.isBeforeStrike !== isBeforeStrike) continue;
        alarm.due(this.answers[alert.tracker] ?? 'unsure', time);
      }
    };
    judge(true);
    [this.period, this.struckAt] = [after, time];
    for (const belief of this.beliefs) belief.strike(this.levelsAt(time));
    for (const alarm of this.alarms) alarm.enter(after, before, time);
    for (const { senses, awake, hold } of sensors) {
      if (senses === 'opens' || !awake[after] || awake[before]) continue;
      this.settlesAt = Math.max(this.settlesAt, time + WAKING + (senses === 'stays' ? hold : 0));
    }
    this.strikeAt = strikeAfter(strikes[after]!, time, minutesUntil(strikes[before]!, strikes[after]!), timeZone);
    this.look(time);
    judge(false);
  }

  /** Publishes what can be said now. Until she has settled and the levels can be trusted, that is only what is sure. */
  private look(time: number): void {
    const { sensors, routines, alerts } = this.program;
    const on: number[] = [];
    for (let sensor = 0; sensor < sensors.length; sensor++) if (this.isOn(sensor)) on.push(sensor);
    if (time >= this.settlesAt) {
      for (const sensor of on) {
        const isAlone = this.isCurrent(sensor) || !on.some((other) => this.isCurrent(other));
        if (isAlone) this.weigh(sensor, time - sensors[sensor]!.hold, time);
      }
    }
    // She has left a level's view, perhaps for one that is still on. That is known once it has had time to clear.
    const hasLeft = this.last !== null && sensors[this.last]!.senses === 'stays' && this.states[this.last] === 'off';
    const toldAt = (sensor: number) => {
      const { senses, hold } = sensors[sensor]!;
      if (senses === 'stays') return this.clearsAt(sensor);
      return hasLeft && !this.isCurrent(sensor) ? this.seenAt + hold + SLACK + 1 : -Infinity;
    };
    let trustedAt = this.settlesAt;
    for (const sensor of on) trustedAt = Math.max(trustedAt, toldAt(sensor));
    const levels = this.levelsAt(time);
    // Where views overlap, a level that fits no walk may only be slow to clear.
    let clearedAt = this.settlesAt;
    for (const sensor of levels.showing) clearedAt = Math.max(clearedAt, this.settlesAt + sensors[sensor]!.hold);
    if (time >= trustedAt && time < clearedAt && this.beliefs.some((belief) => belief.glance(levels) === null))
      trustedAt = clearedAt;
    const found = new Array<Answer | null>(this.beliefs.length);
    this.readAll(time, (belief, tracker) => {
      if (time >= trustedAt) {
        const { answer = null, isLost } = belief.look(levels);
        found[tracker] = answer;
        return isLost;
      }
      const isEvent = alerts.some((alert) => alert.tracker === tracker && looksForEvent(alert));
      const answer = isEvent ? null : belief.glance(levels);
      found[tracker] = answer === 'unsure' ? null : answer;
      return false;
    });
    for (const { id, tracker } of routines) {
      const answer = found[tracker] ?? this.answers[tracker] ?? 'unsure';
      if (answer !== this.answers[tracker]) this.changes.push({ time, routine: id, answer });
      this.answers[tracker] = answer;
    }
    for (const alarm of this.alarms) {
      const answer = found[alarm.alert.tracker];
      if (answer) alarm.hear(answer, time, this.seenAt, this.period);
    }
    this.lookAt = this.settlesAt > time ? this.settlesAt : trustedAt > time ? trustedAt : Infinity;
    for (const sensor of on) {
      const since = Math.max(this.isCurrent(sensor) ? -Infinity : this.seenAt, this.struckAt);
      const tellsAt = since + sensors[sensor]!.hold + SLACK + 1;
      if (tellsAt > time) this.lookAt = Math.min(this.lookAt, tellsAt);
      else if (this.countsStillness && sensors[sensor]!.senses === 'moves')
        this.lookAt = Math.min(this.lookAt, time + STIRRING);
    }
  }

  private levelsAt(time: number): Levels {
    const { sensors } = this.program;
    const { marks } = this;
    for (let sensor = 0; sensor < sensors.length; sensor++) {
      const mark = this.markOf(sensor, time);
      if (mark === marks[sensor]) continue;
      marks[sensor] = mark;
      this.levels = null;
    }
    this.levels ??= obtain(this.knownLevels, String.fromCharCode(...marks), () => {
      const marked = (...wanted: number[]) => marks.flatMap((mark, sensor) => (wanted.includes(mark) ? sensor : []));
      const key = ++this.lastKey;
      return { key, blind: marked(BLIND), held: marked(HELD, SHOWING), showing: marked(SHOWING), empty: marked(EMPTY) };
    });
    return this.levels;
  }

  private markOf(sensor: number, time: number): number {
    const { senses, awake } = this.program.sensors[sensor]!;
    const state = this.states[sensor];
    if ((state === 'off' && senses !== 'stays') || !awake[this.period]) return NOTHING;
    if (state === 'unknown') return BLIND;
    if (senses !== 'stays') return state === 'on' ? HELD : NOTHING;
    return state === 'off' ? EMPTY : time < this.clearsAt(sensor) ? HELD : SHOWING;
  }
}
