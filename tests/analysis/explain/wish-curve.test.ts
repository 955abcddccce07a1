import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wishCurve } from '../../../src/analysis/explain/wish-curve.ts';
import { compilePlan } from '../../../src/sensing/compile.ts';
import { bestSelections, centsOf, holds, subsetsOf } from '../../solver/brute-force.ts';
import { homes } from '../../support/random-plans.ts';
import { myra } from '../myra.ts';

const wish = (id, kind, routine) => ({ id, name: '', kind, routines: [routine], enabled: true });

test('each point is the least cost that brute force finds for so many wishes', async () => {
  const shapes = new Set();
  const places = fc.shuffledSubarray(['a', 'b', 'c', 'd', 'bed', 'fridge', 'outside'], { minLength: 4, maxLength: 4 });
  const law = async (home, named, side, mustKnows) => {
    const plan = {
      ...home,
      goal: { ...home.goal, prefer: 'cheapest' },
      sensors: [
        ...home.sensors.slice(0, 3),
        ...named
          .filter((id) => id !== 'outside')
          .map((id) => ({ id, name: '', kind: 'occupancy', covers: [id], price: 2, use: 'optional' })),
      ],
      routines: named.map((id, at) => ({
        id,
        name: id,
        condition: { kind: at % 2 ? 'enters' : 'ends-in', places: [id] },
      })),
      requirements: named.map((id, at) => wish(id, at < mustKnows ? 'recognise' : 'never-certain', id)),
    };
    const { problem, requirementOf } = compilePlan(plan);
    const { wishes, points } = await wishCurve(plan, side, {});
    const keeping = (kept) =>
      problem.constraints.filter(
        ({ id }) => kept.includes(requirementOf.get(id)) || !wishes.includes(requirementOf.get(id)),
      );
    for (const { count, best, isProven } of points) {
      const options = subsetsOf(wishes).filter((kept) => kept.length === count);
      const least = Math.min(
        ...options.flatMap((kept) => bestSelections(problem, {}, keeping(kept))).map((it) => centsOf(problem, it)),
      );
      expect([100 * (best?.cost ?? Infinity), isProven]).toEqual([least, true]);
      if (best) expect(keeping(best.kept).every((constraint) => holds(problem, constraint, best.selection))).toBe(true);
    }
    shapes.add(new Set(points.map(({ best }) => best?.cost)).size);
  };
  const sides = fc.constantFrom('privacy', 'must-know');
  await fc.assert(fc.asyncProperty(homes, places, sides, fc.integer({ min: 1, max: 3 }), law), {
    seed: 1,
    numRuns: 40,
  });
  expect(Math.max(...shapes)).toBeGreaterThan(2);
});

test('hiding the snack costs 5 sensors against 4', async () => {
  expect((await wishCurve(myra(4), 'privacy', {})).points.map(({ best }) => best.cost)).toEqual([4, 5]);
});

test('beyond ten wishes, only what is proven is called so', async () => {
  const plan = myra(4);
  const copies = Array.from({ length: 10 }, (_, at) => ({ ...plan.requirements[2], id: `again-${at}` }));
  const { points } = await wishCurve({ ...plan, requirements: [...plan.requirements, ...copies] }, 'privacy', {});
  expect(points.filter(({ isProven }) => isProven).map(({ count }) => count)).toEqual([0, 11]);
  expect(points.map(({ best }) => best.cost)).toEqual([4, ...Array(11).fill(5)]);
});

test('a wish that is meaningless in part is still traded, and a broken or wholly meaningless one is not counted', async () => {
  const plan = myra(4);
  const nowhere = { id: 'nowhere', name: '', condition: { kind: 'ends-by-going', from: ['pool'], to: ['study'] } };
  const [morning, ...rest] = plan.requirements;
  const requirements = [
    { ...morning, routines: [...morning.routines, 'nowhere'] },
    ...rest,
    wish('hollow', 'never-certain', 'nowhere'),
    wish('broken', 'recognise', 'deleted'),
  ];
  const { wishes, held, points } = await wishCurve(
    { ...plan, routines: [...plan.routines, nowhere], requirements },
    'must-know',
    {},
  );
  expect([wishes, held]).toEqual([['know-morning', 'know-dinner'], ['hide-snack']]);
  expect(points.map(({ best }) => best.cost)).toEqual([0, 2, 5]);
});
