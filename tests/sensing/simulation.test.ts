import { expect, test } from 'vitest';
import { answerPlan } from '../../src/analysis/answer-plan.ts';
import { judgeSelection } from '../../src/analysis/verdicts.ts';
import { WalkQueries } from '../../src/analysis/walk-queries.ts';
import { actionAt } from '../../src/plan/actions.ts';
import { keepingWishes, routinesOfWish, wishesOf } from '../../src/plan/wishes.ts';
import { range, seeded } from '../support/random.ts';
import { hubLog, seesPets, vaguely } from '../support/simulation/hub.ts';
import {
  canBeLived,
  clockOf,
  conditionOf,
  holds,
  inPlace,
  isA,
  live,
  occursAt,
  partsOf,
  randomWalk,
  stepsAfter,
} from '../support/simulation/lives.ts';
import { carer, pacings, passesFor, sharpest } from '../support/simulation/onlookers.ts';
import { randomHome } from '../support/simulation/random-homes.ts';

/** `SIMULATION_SCALE=50` tries fifty times as many homes. */
const SCALE = Number(process.env.SIMULATION_SCALE ?? 1);
const PATIENCE = 120_000 * SCALE;

/** Tries seeded homes, and counts what was seen in them. Ticks of must-knows and alerts are counted by kind. */
async function inHomes(count, homeOf, check) {
  const tally = {};
  const note = (what) => Object.assign(tally, { [what]: (tally[what] ?? 0) + 1 });
  for (const seed of range(count * SCALE)) {
    const luck = seeded(seed);
    const plan = homeOf(luck);
    await check(plan, luck, note).catch((error) => {
      throw new Error(`In the home of seed ${seed}: ${JSON.stringify(plan)}`, { cause: error });
    });
  }
  return tally;
}

function expectAtLeast(tally, least) {
  for (const [what, count] of Object.entries(least))
    expect(tally[what] ?? 0, what).toBeGreaterThanOrEqual(count * SCALE);
}

const told = (walk) =>
  walk
    .map(({ to, door, opening, action, at }) =>
      [action ? Object.values(action) : [to, door ?? [], opening ? 'opening' : []], at?.toFixed(1) ?? []]
        .flat(2)
        .join(' '),
    )
    .join(', ');

const isTicked = (verdict) => verdict.holds && verdict.cautions.length === 0;
const everySensor = (plan) => plan.sensors.map(({ id }) => id);
const someSensors = (plan, luck) => everySensor(plan).filter(() => luck.below(3) > 0);
const wishOf = (plan, verdict) => wishesOf(plan).find(({ id }) => id === verdict.id);
const isBetweenMoments = ({ when }) => when === 'happens' || when === 'still';
const partsOfWish = (plan, wish) => routinesOfWish(wish).flatMap((id) => partsOf(conditionOf(plan, id)));
const asksOfStirs = (plan, wish) =>
  wish.when === 'still' || partsOfWish(plan, wish).some(({ kind }) => kind === 'moves-about-in');

/** What a must-know or an alert should say of a life. A life in neither of two routines has no right answer. */
function rightAnswer(plan, wish, life) {
  if (isBetweenMoments(wish)) {
    const pause = life.steps.findIndex((step) => isA('pause', step));
    return life.steps.some((_, index) => index > pause && occursAt(plan, wish, life, index));
  }
  const [first, second] = routinesOfWish(wish).map((id) => holds(plan, conditionOf(plan, id), life));
  return first || second !== false ? first : null;
}

/** A `still` alert cannot wait for her to settle. */
const readingFor = ({ when }) => ({ readsLevels: when !== 'still' });

function withPause(plan, walk, luck) {
  const at = luck.below(walk.length + 1);
  return walk.toSpliced(at, 0, inPlace(walk[at - 1]?.to ?? plan.start, { kind: 'pause' }));
}

function randomLives(plan, luck, { hasPause, mayFidget }) {
  const clock = clockOf(plan);
  return range(300).map((seed) => {
    const walk = randomWalk(plan, clock, luck);
    const life = live(plan, hasPause ? withPause(plan, walk, luck) : walk, luck);
    return { life, log: hubLog(plan, { ...life, fidgets: mayFidget && seed % 2 === 0 }, seed), text: told(walk) };
  });
}

function expectNoMixUp(plan, wish, selection, lives, note) {
  const firstWith = new Map();
  for (const { life, log, text } of lives) {
    const answer = rightAnswer(plan, wish, life);
    if (answer === null) continue;
    const reports = vaguely(log, selection, readingFor(wish));
    const first = firstWith.get(reports);
    if (!first) firstWith.set(reports, { life, answer, text });
    else if (first.answer !== answer) {
      expect.fail(
        `${wish.id} with ${selection}: [${told(first.life.steps)}] and [${told(life.steps)}] give ${reports}`,
      );
    } else if (first.text !== text) note('collisions');
  }
}

/** The two walks have different answers, and with some luck the same reports. */
function expectMixUp(plan, wish, selection, walks, luck) {
  const about = `${wish.id} with ${selection}: ${walks.map((walk) => `[${told(walk)}]`).join(' and ')}`;
  expect(
    walks.map((walk) => canBeLived(plan, walk)),
    about,
  ).toEqual([true, true]);
  expect(
    walks.map((walk) => rightAnswer(plan, wish, live(plan, walk))),
    about,
  ).toEqual([true, false]);
  // A pet can give any log of the sensors that see it, but it would be a long wait.
  const sensors = plan.sensors.filter((sensor) => selection.includes(sensor.id) && !seesPets(plan, sensor));
  const fitted = { ...plan, sensors };
  const seen = [new Set(), new Set()];
  for (let seed = 0; seed < 20_000; seed++) {
    const side = seed % 2;
    const life = { ...live(fitted, walks[side], luck), fidgets: luck.below(2) === 0 };
    const reports = vaguely(hubLog(fitted, life, seed), selection, readingFor(wish));
    if (seen[1 - side].has(reports)) return;
    seen[side].add(reports);
  }
  expect.fail(`${about} never give the same reports`);
}

async function checkMustKnows(plan, luck, note) {
  const lives = new Map();
  function livesFor(wish) {
    const sort = { hasPause: isBetweenMoments(wish), mayFidget: !asksOfStirs(plan, wish) };
    const key = JSON.stringify(sort);
    if (!lives.has(key)) lives.set(key, randomLives(plan, luck, sort));
    return lives.get(key);
  }
  const possible = (await judgeSelection(plan, everySensor(plan), {})).filter(isTicked).map(({ id }) => id);
  const answer = await answerPlan(
    keepingWishes(plan, ({ id }) => possible.includes(id)),
    {},
  );
  expect(answer.status).toBe('optimal');
  for (const selection of [answer.selection, someSensors(plan, luck)]) {
    for (const verdict of await judgeSelection(plan, selection, {})) {
      const wish = wishOf(plan, verdict);
      if (isTicked(verdict)) {
        note(wish.kind ?? wish.when);
        expectNoMixUp(plan, wish, selection, livesFor(wish), note);
      } else if (verdict.failure) {
        note('failures');
        expectMixUp(
          plan,
          wish,
          selection,
          verdict.failure.walks.map(({ walk }) => walk),
          luck,
        );
      }
    }
  }
}

test(
  'lives with the same reports agree on a ticked must-know, and a failure can be lived',
  async () => {
    const kinds = ['recognise', 'recognise', 'recognise', 'recognise', 'tell-apart', 'happens'];
    const tally = await inHomes(40, (luck) => randomHome(luck, { kinds, isTimed: false }), checkMustKnows);
    expectAtLeast(tally, { collisions: 15_000, failures: 100, recognise: 60, 'tell-apart': 12, happens: 12 });
  },
  PATIENCE,
);

test(
  'so it is over days, with sensor hours and the four alerts',
  async () => {
    const kinds = ['recognise', 'tell-apart', 'happens', 'not-by', 'lasts', 'still'];
    const tally = await inHomes(40, (luck) => randomHome(luck, { kinds, isTimed: true }), checkMustKnows);
    expectAtLeast(tally, { collisions: 5000, failures: 150, ...Object.fromEntries(kinds.map((kind) => [kind, 5])) });
  },
  PATIENCE,
);

/** A simulated walk with the ids that the product knows its steps by. */
const withIds = (walk) =>
  walk.map((step) =>
    step.action ? actionAt(step.to, step.action) : { ...step, id: step.id + (step.opening ? ':opening' : '') },
  );

test(
  'a timed condition holds of a life just when its seconds say so',
  async () => {
    const homeOf = (luck) => randomHome(luck, { kinds: Array(6).fill('recognise'), isTimed: true });
    const tally = await inHomes(40, homeOf, async (plan, luck, note) => {
      const [queries, clock] = [new WalkQueries(plan, {}), clockOf(plan)];
      const lives = range(25).map(() => live(plan, randomWalk(plan, clock, luck)));
      for (const { id, condition } of plan.routines.filter(({ condition }) => condition.kind === 'during')) {
        const breadth = luck.pick(['narrow', 'plain', 'wide'] as const);
        const [walks] = queries.about('sharpest', { condition, breadth });
        for (const life of lives) {
          const truth = holds(plan, condition, life, breadth);
          expect(await walks.has(withIds(life.steps)), `${breadth} ${id} of [${told(life.steps)}]`).toBe(truth);
          note(`${condition.which} ${truth}`);
          if (condition.part.kind === 'during') note('nested');
        }
      }
    });
    const outcomes = ['latest', 'some', 'every'].flatMap((which) => [`${which} true`, `${which} false`]);
    expectAtLeast(tally, Object.fromEntries([...outcomes, 'nested'].map((what) => [what, 100])));
  },
  PATIENCE,
);

/** A walk of the cover story that passes for the secret, among the few hundred shortest that begin as it should. */
function searchForCover(plan, onlooker, cover, secret) {
  const [clock, moments] = [clockOf(plan), onlooker(secret)];
  const walks = [[]];
  for (const walk of walks) {
    const life = live(plan, walk);
    const reached = pacings(onlooker(life), moments);
    if (reached.has(moments.length - 1) && holds(plan, cover, life, 'narrow')) return walk;
    if (reached.size === 0 || walks.length > 200 || walk.length > moments.length + 5) continue;
    walks.push(
      ...Object.values(stepsAfter(plan, clock, walk))
        .flat()
        .map((step) => [...walk, step]),
    );
  }
  return null;
}

/** A cover is offered without the stirs and the openings in passing that no wish asks about: she would simply copy them. */
function askedOf(plan, life) {
  const parts = wishesOf(plan).flatMap((wish) => partsOfWish(plan, wish));
  const keepsStirs = wishesOf(plan).some((wish) => asksOfStirs(plan, wish));
  const doors = parts.flatMap(({ kind, doors }) => (kind === 'opens-door' ? doors : []));
  const steps = life.steps.filter((step) => keepsStirs || !isA('stir', step));
  return { ...life, steps: steps.map((step) => ({ ...step, opening: step.opening && doors.includes(step.door) })) };
}

async function checkSecrets(plan, luck, note) {
  const selection = someSensors(plan, luck);
  const queries = new WalkQueries(plan, {});
  for (const verdict of await judgeSelection(plan, selection, {})) {
    const wish = wishOf(plan, verdict);
    if (!wish.from || wish.when) continue;
    const [audience, onlooker] =
      wish.from === 'carer' ? ['carer', carer(plan)] : ['sharpest', sharpest(plan, selection)];
    const [secret, cover = { kind: 'not', part: secret }] = wish.routines.map((id) => conditionOf(plan, id));
    const about = (...walks) =>
      `${wish.id} with ${selection}: ${walks.map((walk) => `[${told(walk ?? [])}]`).join(' and ')}`;
    if (verdict.failure) {
      const [{ walk }] = verdict.failure.walks;
      note('failures');
      expect(canBeLived(plan, walk) && holds(plan, secret, live(plan, walk), 'wide'), about(walk)).toBe(true);
      const found = searchForCover(plan, onlooker, cover, live(plan, walk));
      expect(found, about(walk, found)).toBeNull();
    }
    if (!isTicked(verdict)) continue;
    note('ticks');
    const lives = range(60).map(() => live(plan, randomWalk(plan, clockOf(plan), luck), luck));
    for (const life of lives.filter((life) => holds(plan, secret, life, 'wide')).slice(0, 8)) {
      const [lived, covers] = queries.about(
        audience,
        { walk: withIds(life.steps) },
        { condition: cover, breadth: 'narrow' },
      );
      const [, offered] =
        (await lived.lookAlike(covers, selection)) ?? expect.fail(`${about(life.steps)} has no cover`);
      const story = live(plan, offered);
      expect(
        {
          canBeLived: canBeLived(plan, offered),
          isCover: holds(plan, cover, story),
          isSecret: holds(plan, secret, story),
          looksTheSame: passesFor(onlooker(story), onlooker(askedOf(plan, life))),
        },
        about(life.steps, offered),
      ).toEqual({ canBeLived: true, isCover: true, isSecret: false, looksTheSame: true });
      note('covers');
    }
  }
}

const SECRETS = ['never-certain', 'never-certain', 'never-certain', 'look-like'];

test.each([
  ['in a day', false],
  ['over days, with sensor hours', true],
])(
  'a ticked secret has a cover with the same log, and one that fails has none, %s',
  async (_, isTimed) => {
    const tally = await inHomes(60, (luck) => randomHome(luck, { kinds: SECRETS, isTimed }), checkSecrets);
    expectAtLeast(tally, { ticks: 15, covers: 90, failures: 90 });
  },
  PATIENCE,
);

test(
  'so it is for secrets from the carer, who gets only answers and alerts',
  async () => {
    const news = ['recognise', 'tell-apart', 'happens', 'not-by', 'lasts', 'lasts', 'still'];
    const homeOf = (luck) =>
      randomHome(luck, { kinds: [...SECRETS, luck.pick(news), luck.pick(news)], isTimed: true, from: 'carer' });
    expectAtLeast(await inHomes(60, homeOf, checkSecrets), { ticks: 50, covers: 300, failures: 60 });
  },
  PATIENCE,
);
