import { InputError } from '../text/input-error.ts';

/** Parsed JSON that no schema has checked yet, so a step may assume nothing of its fields. */
type Stored = Record<string, unknown>;

/** Gives what the version before stored in the form of this one. It leaves its argument alone. */
type Step = (stored: Stored) => Stored;

/** The step that leads to each version after the first, under that version's number. */
export type Migrations = Record<number, Step>;

/**
 * Plan files, links and saved plans all hold the same JSON, and all pass through these. To make a new version, add
 * its step, which changes nothing if the version only adds optional fields. A released step is never changed.
 */
export const PLAN_MIGRATIONS: Migrations = {
  // Sensors from a shop, times and alerts.
  2: (plan) => plan,
};

export const PROBLEM_MIGRATIONS: Migrations = {};

/** Sheet files, links and the sheets kept in the browser. The plans and problems in one have versions of their own. */
export const SHEET_MIGRATIONS: Migrations = {};

export const HAND_IN_MIGRATIONS: Migrations = {};

/** Every version that can be read, from 1 up. */
export const versionsOf = (migrations: Migrations): number[] => [1, ...Object.keys(migrations).map(Number)];

/** The version that is written. */
export const latestVersion = (migrations: Migrations): number => Math.max(...versionsOf(migrations));

/** Brings what was stored up to the latest version. A version that never existed is left for the schema to refuse. */
export function migrated(stored: Stored, migrations: Migrations, what: string): Stored {
  const { version } = stored;
  if (typeof version !== 'number' || !Number.isInteger(version)) return stored;
  if (version > latestVersion(migrations)) {
    throw new InputError(`This ${what} has version ${version}, and needs a newer Discreet to read it.`);
  }
  const step = migrations[version + 1];
  return step ? migrated({ ...step(stored), version: version + 1 }, migrations, what) : stored;
}
