import { obtain } from '../collections/caches.ts';
import type { Program } from './program.ts';
import { BETWEEN, cleared, STRIKE, spread, stepped, type Tracker } from './tracker.ts';

export type Answer = 'yes' | 'no' | 'unsure';

/** What the sensors are doing just now. Each list holds positions, and `key` is equal only where all the lists are. */
export interface Levels {
  key: number;
  /** Unavailable, so that any of their reports may have been missed. */
  blind: number[];
  /** On, so that they would not report her coming back. */
  held: number[];
  /** Of those that show a level: the ones that say that she is in view, and that she is not. */
  showing: number[];
  empty: number[];
}

/** The states that the reports allow. Equal sets are one object, which remembers what has been worked out from it. */
interface States {
  members: number[];
  /** By the levels' key, and then by the step. */
  next: Map<number, Map<number, Outcome>>;
}

interface Outcome {
  states: States;
  /** No walk fitted, and the states had to be widened. */
  isLost: boolean;
  /** For a look. Null if she must be between places. */
  answer?: Answer | null;
}

/** A long log meets the same few sets again and again. A strange one must not fill the memory with others. */
const MOST_REMEMBERED = 50_000;

const STEPS = { report: 0, sighting: 1, softSighting: 2, strike: 3, refresh: 4, widen: 5, glance: 6, look: 7 };

/** A number for a step and its sensor or place. It is looked up for every row, and a text would take too long to make. */
const stepKey = (step: number, subject = -1): number => step + 8 * (subject + 1);

/** What is believed of one tracker. Each method that reads evidence says whether no walk fitted it. */
export class Belief {
  private readonly known = new Map<string, States>();
  private readonly everySensor: number[];
  private remembered = 0;
  private states: States;

  constructor(
    private readonly program: Program,
    private readonly tracker: Tracker,
    private period: number,
  ) {
    this.everySensor = [...program.sensors.keys()];
    this.states = this.intern(spread(tracker, tracker.starts[period] ?? [], []));
  }

  /** A sensor came on. If that fits no walk, she may have passed unreported through views that had not cleared. */
  report(sensor: number, levels: Levels): boolean {
    return this.move(stepKey(STEPS.report, sensor), levels, (states) =>
      this.firstFitting(states, levels, (from) => stepped(this.tracker, from, sensor)),
    ).isLost;
  }

  /** A sensor that was on already has seen her again. With `isSoft`, that is passed over unless it fits as things stand. */
  sighting(sensor: number, isSoft: boolean, levels: Levels): boolean {
    const { senses, sees } = this.program.sensors[sensor]!;
    const seen = (from: number[]) => {
      const inView = senses === 'stays' ? from.filter((state) => sees[this.tracker.place[state]!]) : [];
      return inView.length > 0 ? inView : stepped(this.tracker, from, sensor);
    };
    return this.move(stepKey(isSoft ? STEPS.softSighting : STEPS.sighting, sensor), levels, (states) => {
      if (!isSoft) return this.firstFitting(states, levels, seen);
      return { members: seen(states).length > 0 ? seen(states) : states, isLost: false };
    }).isLost;
  }

  strike(levels: Levels): void {
    this.move(stepKey(STEPS.strike), levels, (states) => {
      // A report that was still on its way may as well come after the strike.
      const { members } = this.firstFitting(states, levels, (from) => stepped(this.tracker, from, STRIKE));
      return { members, isLost: false };
    });
    this.period = (this.period + 1) % this.program.strikes.length;
  }

  /** Takes in all that the blind sensors may have missed. */
  refresh(levels: Levels): void {
    this.move(stepKey(STEPS.refresh), levels, (members) => ({ members, isLost: false }));
  }

  /** Anything may have happened unseen. With a place, she is known to be there now. */
  widen(levels: Levels, place?: number): void {
    this.move(stepKey(STEPS.widen, place), levels, (states) => {
      const there = (from: number[]) =>
        from.filter((state) => place === undefined || this.tracker.place[state] === place);
      return this.firstFitting(cleared(this.tracker, spread(this.tracker, states, this.everySensor)), levels, there);
    });
  }

  /** The answer if she has settled, which leaves the belief as it is. Null if no settled state fits the levels. */
  glance(levels: Levels): Answer | null {
    const before = this.states;
    const { answer = null } = this.move(stepKey(STEPS.glance), levels, (members) => ({
      members,
      isLost: false,
      answer: this.answerOf(this.settled(members, levels)),
    }));
    this.states = before;
    return answer;
  }

  /** Takes it that she has settled, and that the levels are right. Any event is then forgotten. */
  look(levels: Levels): Outcome {
    return this.move(stepKey(STEPS.look), levels, (states) => {
      const { members, isLost } = this.firstFitting(states, levels, (from) => this.settled(from, levels));
      return { members: cleared(this.tracker, members), isLost, answer: this.answerOf(members) };
    });
  }

  private settled(states: number[], { showing, empty }: Levels): number[] {
    const { sensors } = this.program;
    return states.filter((state) => {
      const place = this.tracker.place[state]!;
      return (
        place !== BETWEEN &&
        showing.every((one) => sensors[one]!.sees[place] !== 0) &&
        empty.every((one) => sensors[one]!.sees[place] !== 1)
      );
    });
  }

  private answerOf(states: number[]): Answer | null {
    const count = states.filter((state) => this.tracker.holds[state]).length;
    return states.length === 0 ? null : count === 0 ? 'no' : count === states.length ? 'yes' : 'unsure';
  }

  /** Reads evidence in the first of four ways that leaves any state, each more forgiving than the last. */
  private firstFitting(states: number[], { blind, held }: Levels, read: (from: number[]) => number[]) {
    const { tracker, everySensor, period } = this;
    const anywhere = () => [...tracker.period.keys()].filter((state) => tracker.period[state] === period);
    const ways = [
      () => states,
      () => spread(tracker, states, [...blind, ...held]),
      () => spread(tracker, states, everySensor),
      anywhere,
    ];
    for (const [at, way] of ways.entries()) {
      const members = read(way());
      if (members.length > 0) return { members, isLost: at > 1 };
    }
    // Nothing in the plan could cause it: two sensors show her in two rooms at once, say.
    return { members: spread(tracker, states, everySensor), isLost: true };
  }

  private move(
    step: number,
    { key, blind }: Levels,
    work: (states: number[]) => Omit<Outcome, 'states'> & { members: number[] },
  ): Outcome {
    if (this.remembered > MOST_REMEMBERED) {
      this.known.clear();
      [this.remembered, this.states] = [0, this.intern(this.states.members)];
    }
    const { next } = this.states;
    let outcome = next.get(key)?.get(step);
    if (!outcome) {
      const { members, isLost, answer } = work(this.states.members);
      outcome = { isLost, answer, states: this.intern(spread(this.tracker, members, blind)) };
      obtain(next, key, () => new Map<number, Outcome>()).set(step, outcome);
      this.remembered++;
    }
    this.states = outcome.states;
    return outcome;
  }

  private intern(members: number[]): States {
    return obtain(this.known, members.join(), () => ({ members, next: new Map() }));
  }
}
