import fc from 'fast-check';
import { expect } from 'vitest';
import { importSweetHome } from '../../src/files/sweet-home/import-home.ts';
import { drawingFaults } from '../../src/plan/drawing-faults.ts';
import { compilePlan } from '../../src/sensing/compile.ts';
import { InputError } from '../../src/text/input-error.ts';

export const imported = async (bytes) => (await importSweetHome(new Blob([await bytes]))).plan;

export async function expectPlanOrRefusal(bytes) {
  const plan = await imported(bytes).catch((error) => {
    // The plan reader's refusals would blame the user for a fault of the import.
    if (!(error instanceof InputError) || /\bplan\b/.test(error.message)) throw error;
  });
  if (!plan) return;
  expect(compilePlan(plan).broken).toEqual([]);
  const doubts = plan.doubts.map(({ message }) => message);
  for (const { message } of drawingFaults(plan)) expect(doubts).toContain(message);
}

export const changesOf = (value) => fc.array(fc.tuple(fc.nat(), value), { minLength: 1, maxLength: 6 });

export function changed(items, changes) {
  const copy = items.slice();
  for (const [at, value] of changes) copy[at % copy.length] = value;
  return copy;
}
