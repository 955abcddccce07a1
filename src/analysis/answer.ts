import type { Walk } from '../plan/moves.ts';
import type { Goal, Sensor } from '../plan/plan.ts';

/** Why a requirement must show no tick, whatever the sensors. */
export interface Caution {
  requirement: string;
  kind: 'broken' | 'no-walk' | 'cover-has-no-walk' | 'cover-includes-secret' | 'shared-walk';
  /** A whole sentence for the user. */
  message: string;
  routines: string[];
  /** For `shared-walk`, a shortest walk that follows both routines. */
  walk?: Walk;
}

export type Outcome =
  /** The plan cannot be solved as it stands: it has no start, say, or a broken requirement. */
  | { status: 'unready'; message: string }
  | { status: 'optimal'; selection: string[] }
  | { status: 'infeasible' }
  /** `selection` meets every requirement, but is not proven best. `lowerBound` is a count or a price, like the goal. */
  | { status: 'stopped'; selection: string[] | null; lowerBound: number; message: string };

export type Answer = Outcome & { cautions: Caution[] };

/** How far a long search has come. Both figures are counts or prices, as the goal is. */
export interface Progress {
  lowerBound: number;
  best: { selection: string[]; cost: number } | null;
}

/** A walk that shows something, with the name of the routine that it follows, or "Anything else". */
export interface NamedWalk {
  name: string;
  walk: Walk;
}

/** How a requirement fails: two walks that look the same, or one private walk that looks like no cover story. */
export interface Failure {
  requirement: string;
  /** A whole sentence for the user. */
  message: string;
  walks: NamedWalk[];
  /** The sensors that are on when it fails in this way. */
  sensors: string[];
}

/** Why a sensor is in the selection or out of it. */
export interface Reason {
  sensor: string;
  /** `unknown` if working it out stopped at a limit. */
  kind: 'needed' | 'backup' | 'installed' | 'reveals' | 'ruled-out' | 'not-needed' | 'unknown';
  /** A few words to follow the sensor's name, such as "would reveal Midnight snack". */
  text: string;
  failure?: Failure;
}

/** An edit to the plan that may end a conflict. */
export type Remedy =
  | { kind: 'drop'; requirement: string }
  | { kind: 'allow'; sensors: string[] }
  | { kind: 'release'; sensors: string[] }
  | { kind: 'goal'; goal: Goal }
  | { kind: 'add'; sensors: Sensor[] };

/** A remedy that was tried, with the answer that it leads to, or null if another conflict remains. */
export interface WayOut {
  remedy: Remedy;
  /** What to do, such as "Allow the Kitchen sensor". */
  action: string;
  /** What follows, such as "Then 5 sensors do it." */
  result: string;
  selection: string[] | null;
}

export interface Conflict {
  /** They cannot be met together, and can once any one is dropped. Empty when installed sensors exceed the cap. */
  requirements: string[];
  /** False if a limit was reached before `requirements` was narrowed all the way. The message says so too. */
  minimal: boolean;
  /** What collides, in whole sentences. */
  message: string;
  waysOut: WayOut[];
}

/** The equally good selections, in a stable order. They include the answer. */
export interface Alternatives {
  selections: string[][];
  complete: boolean;
}

/** One requirement's result under a selection. `holds` is null if the check stopped at its budget. */
export interface Verdict {
  requirement: string;
  holds: boolean | null;
  failure?: Failure;
}

/** Short walks that follow a routine, and short ones that just miss it. */
export interface Samples {
  following: Walk[];
  missing: Walk[];
}
