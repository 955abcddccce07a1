import type { TimeWindow } from '../../text/times.ts';

/** A named set of walks from the start. */
export interface Routine {
  id: string;
  name: string;
  condition: Condition;
}

export type Comparison = 'at-least' | 'at-most' | 'exactly';

/** A sketch is walked exactly, exactly but once or more, or with anything between its stops. */
export type SketchMode = 'once' | 'repeated' | 'loose';

/**
 * A statement about a walk. A list of places or doors means any of them. Ids may refer to things that were deleted,
 * and lists may be empty while someone is still choosing; such a routine is faulty and does not compile.
 */
export type Condition =
  | { kind: 'ends-in' | 'enters' | 'never-enters' | 'stays-within' | 'moves-about-in'; places: string[] }
  | { kind: 'ends-by-going'; from: string[]; to: string[] }
  | { kind: 'visits-in-order'; steps: string[][] }
  | { kind: 'stays-put' }
  | { kind: 'enters-times'; places: string[]; comparison: Comparison; times: number }
  | { kind: 'uses-door' | 'opens-door'; doors: string[] }
  | { kind: 'sketch'; stops: string[]; mode: SketchMode }
  | { kind: 'pattern'; pattern: Pattern }
  | { kind: 'routine'; routine: string }
  | { kind: 'and' | 'or'; parts: Condition[] }
  | { kind: 'not'; part: Condition }
  | During;

/**
 * `part` holds of the stretch of the walk inside a window: the `latest` one, `some` one so far, or `every` one that
 * has closed. The stretch is read as a walk that starts where she was when the window opened.
 */
export interface During extends TimeWindow {
  kind: 'during';
  which: 'latest' | 'some' | 'every';
  part: Condition;
}

/**
 * Where zones let a condition be read two ways, a secret takes the `wide` reading and its cover story the `narrow`.
 * A must-know takes the `plain` one, which lies between them.
 */
export type Breadth = 'narrow' | 'plain' | 'wide';

/** A regular expression over the places that a walk passes through, its start included. */
export type Pattern =
  | { kind: 'place'; place: string; via?: string }
  | { kind: 'any'; except: string[]; via?: string }
  | { kind: 'sequence' | 'choice'; parts: Pattern[] }
  | { kind: 'repeat'; part: Pattern; min: number; max: number | null };

export const ANYTHING: Pattern = { kind: 'repeat', part: { kind: 'any', except: [] }, min: 0, max: null };

/** The conditions that hold no others and refer to no routine. */
export type SimpleCondition = Exclude<Condition, { kind: 'and' | 'or' | 'not' | 'routine' | 'during' }>;

/** How deep conditions, patterns and references to other routines may nest. */
export const MAX_NESTING = 50;

/** The most states that a routine's automaton may have. */
export const MAX_STATES = 20_000;

/** The largest count in "enters n times" and in a pattern's `{n,m}`. */
export const MAX_COUNT = 1000;
