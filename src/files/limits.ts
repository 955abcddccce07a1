const MEGABYTE = 1024 * 1024;

/** The most that a file may hold. Anything larger is refused before it is worked on. */
export const LIMITS = {
  jsonBytes: 50 * MEGABYTE,
  rooms: 5_000,
  vertices: 200_000,
  sensors: 5_000,
  itineraryStates: 20_000,
  /** Keeps the sum of every sensor's weight an exact integer. */
  cost: 1_000_000,
} as const;

export const inMegabytes = (bytes: number): string => `${Math.ceil(bytes / MEGABYTE).toLocaleString('en')} MB`;
