import { expect, test } from 'vitest';
import { questionAbout, startCaveatOf } from '../../../src/workspaces/explain/knowledge/words.ts';
import { myra } from '../../analysis/myra.ts';
import { box } from '../../support/homes.ts';

test('a walk that starts in a zone can only come back to that zone and to its room', () => {
  const plan = myra(4, {
    zones: [{ id: 'bed', name: 'Bed', room: 'bedroom', polygon: box(0, 0, 1, 1) }],
    start: 'bed',
  });
  expect(startCaveatOf(plan)).toContain('For Bed and Bedroom, “has been there” means coming back.');
  expect(['bed', 'bedroom', 'study'].map((place) => questionAbout(plan, place, 'ever'))).toEqual([
    'Can they tell that Myra has come back to Bed?',
    'Can they tell that Myra has come back to Bedroom?',
    'Can they tell that Myra has been in Study?',
  ]);
  expect(questionAbout(plan, 'bed', 'now')).toBe('Can they tell that Myra is in Bed?');
});
