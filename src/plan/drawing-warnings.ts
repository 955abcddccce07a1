import { unknownFieldWarnings } from '../text/unknown-fields.ts';
import { countOf, listOf } from '../text/words.ts';
import { brokenDoors } from './drawing-faults.ts';
import { fieldWarnings } from './field-faults.ts';
import { unreachableRooms } from './moves.ts';
import { namesOf } from './names.ts';
import type { Plan } from './plan.ts';
import { sensorsOf, withOnlySensors } from './selection.ts';
import { sightWarnings } from './sight/mismatches.ts';
import { importDoubts, isStartGuessed } from './start.ts';

// An answer takes the drawing at its word, so these sentences go wherever an answer does. Each is null if all is well.

const MOST_NAMED = 3;

export function startWarning(plan: Plan): string | null {
  if (plan.start === null || !isStartGuessed(plan)) return null;
  return `The start, ${namesOf(plan).place(plan.start)}, is only a guess. A wrong start can make a promise false.`;
}

export function doubtWarning(plan: Plan): string | null {
  const doubts = importDoubts(plan);
  if (doubts.length === 0) return null;
  const guesses = countOf(doubts.length, 'guess has', 'guesses have');
  return `This plan was imported, and ${guesses} not been reviewed. A missed or invented door can make a promise false.`;
}

export function brokenDoorWarning(plan: Plan): string | null {
  const [first, ...others] = brokenDoors(plan);
  if (!first) return null;
  const more = others.length > 0 ? ` and ${others.length} more` : '';
  return `The answer counts ways through that do not fit the drawing: ${namesOf(plan).door(first.id)}${more}.`;
}

export function unreachableWarning(plan: Plan): string | null {
  const cutOff = unreachableRooms(plan);
  if (cutOff.length === 0) return null;
  const names = cutOff.slice(0, MOST_NAMED).map(({ id }) => namesOf(plan).place(id));
  if (cutOff.length > MOST_NAMED) names.push(countOf(cutOff.length - MOST_NAMED, 'more room'));
  return `${listOf(names)} cannot be reached from the start. A missing door can make a promise false.`;
}

export const drawingWarnings = (plan: Plan): string[] =>
  [unknownFieldWarnings, fieldWarnings, startWarning, doubtWarning, brokenDoorWarning, unreachableWarning].flatMap(
    (warningOf) => warningOf(plan) ?? [],
  );

/** The plan's warnings, less those about candidates that are not to be fitted, and then how the rest are aimed. */
export function warningsAbout(plan: Plan, selection: readonly string[]): string[] {
  return [...drawingWarnings(withOnlySensors(plan, selection)), ...sightWarnings(plan, sensorsOf(plan, selection))];
}
