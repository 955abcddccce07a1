import { expect, test } from 'vitest';
import { stanceOnTrack, trackLength, trackOf } from '../../src/drawing/trails.ts';
import { actionAt } from '../../src/plan/actions.ts';
import { walkThrough } from '../../src/plan/sketching.ts';
import { describeWalk } from '../../src/plan/walks.ts';
import { minuteOf } from '../../src/text/times.ts';
import { shopCase } from '../support/fixtures.ts';

const plan = shopCase('bungalow');
const strikes = (place, ...times) => times.map((time) => actionAt(place, { kind: 'strike', minute: minuteOf(time) }));
const night = [
  ...strikes('bed', '05:00', '10:00', '23:00'),
  ...walkThrough(plan, ['bed', 'bedroom', 'hall']),
  actionAt('hall', { kind: 'stir' }),
  ...strikes('hall', '05:00', '06:00'),
];

test('a run of strikes reads as one wait, which says when it passes midnight', () => {
  expect(describeWalk(plan, night)).toBe(
    'Bed at 04:00 → waits until 23:00 → Bedroom → Hall → moves about → waits until 06:00 the next day',
  );
  expect(describeWalk(plan, strikes('bed', '10:00', '10:00', '10:00'))).toMatch(/waits until 10:00, 2 days later$/);
  expect(describeWalk(plan, strikes('bed', '00:00'))).toMatch(/waits until midnight$/);
});

test('a walker shows the time, and halts to show what is done in place', () => {
  const track = trackOf(plan, night);
  const captions = Array.from(
    { length: 101 },
    (_, at) => stanceOnTrack(track, (trackLength(track) * at) / 100).caption,
  );
  expect([...new Set(captions)]).toEqual(['04:00', '23:00', '23:00 · moves about', '06:00']);
});

test('a plan with no times shows none', () => {
  const untimed = { ...plan, routines: [] };
  const walk = walkThrough(plan, ['bed', 'bedroom']);
  expect(describeWalk(untimed, walk)).toBe('Bed → Bedroom');
  expect(stanceOnTrack(trackOf(untimed, walk), 0).caption).toBe('');
});
