/** How deep conditions, patterns and references to other routines may nest. */
export const MAX_NESTING = 50;

/** The most states that a routine's automaton may have. */
export const MAX_STATES = 20_000;

/** The largest count in "enters n times" and in a pattern's `{n,m}`. */
export const MAX_COUNT = 1000;
