import { expect, test } from 'vitest';
import { checkTrial, exportPackage } from '../../src/worker/install-tasks.ts';
import { exampleNamed } from '../support/fixtures.ts';

test('a warning about the plan stands beside the package, and is not repeated for the trial’s log', async () => {
  const bungalow = exampleNamed('bungalow');
  const doubt = { id: 'guess', message: 'Is this a door?', floor: bungalow.floors[0].id, at: { x: 0, y: 0 } };
  const [plan, selection] = [{ ...bungalow, doubts: [doubt] }, ['kitchen-motion']];
  const log = new Blob(['2026-03-01 22:00:00,kitchen-motion,on']);
  const aboutGuess = ({ warnings }) => warnings.filter((warning) => warning.includes('not been reviewed'));
  expect(aboutGuess(await exportPackage(plan, selection, undefined, {}))).toHaveLength(1);
  expect(aboutGuess(await checkTrial(plan, selection, log, {}))).toEqual([]);
});
