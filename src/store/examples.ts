import { readPlan } from '../files/plan-file.ts';
import type { PlanDocument } from '../plan/plan.ts';
import { InputError } from '../text/input-error.ts';
import { openAsNew } from './saved-plans.ts';

export interface Example {
  /** Its file in `public/examples/`, without the extension. */
  file: string;
  title: string;
}

export const MYRA_STAGES: Example[] = [
  { file: 'myra-1', title: '1. The crossword' },
  { file: 'myra-2', title: '2. The pool' },
  { file: 'myra-3', title: '3. Dinner' },
  { file: 'myra-4', title: '4. The midnight snack' },
  { file: 'myra-5', title: '5. One wish too many' },
  { file: 'myra-6', title: '6. On real sensors' },
  { file: 'myra-7', title: '7. Sensors that keep hours' },
];

export const OTHER_EXAMPLES: Example[] = [
  { file: 'bungalow', title: 'Bungalow with a cat, and alerts' },
  { file: 'flat', title: 'One-bedroom flat' },
  { file: 'two-storey', title: 'Two-storey house' },
  { file: 'care-home', title: 'Care-home wing of 40 rooms' },
];

/** What a first visit opens: the paper's last stage. */
export const FIRST_EXAMPLE = 'myra-4';

/** What is offered beside it: a home on sensors from a shop. */
export const REAL_HOME = 'bungalow';

export async function fetchExample(file: string): Promise<PlanDocument> {
  const response = await fetch(`examples/${file}.json`).catch(() => null);
  if (!response?.ok) throw new InputError('The example could not be loaded. Check the connection and try again.');
  return readPlan(await response.json());
}

export const openExample = async (file: string): Promise<void> =>
  openAsNew(await fetchExample(file), { untouched: true, source: `example:${file}` });
