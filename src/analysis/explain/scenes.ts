import { lowest } from '../../collections/lists.ts';
import type { Walk } from '../../plan/moves.ts';
import type { Plan } from '../../plan/plan.ts';
import { eventOf } from '../../sensing/observers.ts';
import { reportsOfWalk } from '../../sensing/reports.ts';
import type { Audience, Subject } from '../../sensing/world.ts';
import type { NamedWalk } from '../failure.ts';
import type { WalkQueries } from '../walk-queries.ts';

/** Two walks to play side by side. */
export interface Scene {
  walks: [NamedWalk, NamedWalk];
  /** The position of the first report in which they differ. Without it their reports are the same. */
  difference?: number;
}

export interface NamedSubject {
  name: string;
  subject: Subject;
}

const CANDIDATES = 8;

/** A short walk, with a move in it if there is one. */
const liveliest = (walks: Walk[]): Walk | undefined => walks.find((walk) => walk.length > 0) ?? walks[0];

export const sideBySide = (sides: [NamedSubject, NamedSubject], [first, second]: [Walk, Walk]): Scene => ({
  walks: [
    { name: sides[0].name, walk: first },
    { name: sides[1].name, walk: second },
  ],
});

/** A walk of a secret beside a walk of its cover story that has the same reports. */
export async function coverScene(
  queries: WalkQueries,
  audience: Audience,
  sides: [NamedSubject, NamedSubject],
  selection: string[],
): Promise<Scene | null> {
  const secret = liveliest(await queries.about('sharpest', sides[0].subject)[0].examples(2));
  if (!secret) return null;
  // The carer's branch has timers that a bare walk does not run, so there any pair will do.
  const [walked, cover] = queries.about(
    audience,
    audience === 'carer' ? sides[0].subject : { walk: secret },
    sides[1].subject,
  );
  const pair = await walked.lookAlike(cover, selection);
  return pair && sideBySide(sides, pair);
}

/** Walks of two routines that can be told apart, chosen to keep the same reports for as long as they can. */
export async function contrastScene(
  plan: Plan,
  queries: WalkQueries,
  sides: [NamedSubject, NamedSubject],
  selection: string[],
): Promise<Scene | null> {
  const [own, other] = queries.about(
    'alert' in sides[0].subject ? 'vaguest' : 'sharpest',
    sides[0].subject,
    sides[1].subject,
  );
  const first = liveliest(await own.examples(2));
  const candidates = await other.examples(CANDIDATES);
  if (!first || candidates.length === 0) return null;
  const heard = (walk: Walk) =>
    reportsOfWalk(plan, walk, selection).map((reports) => JSON.stringify(reports.map(eventOf)));
  const firstHeard = heard(first);
  const scored = candidates.map((walk) => {
    const alsoHeard = heard(walk);
    const differing = firstHeard.findIndex((reports, at) => reports !== alsoHeard[at]);
    const difference = differing < 0 ? firstHeard.length : differing;
    return { walk, difference, score: 2 * difference + Number(walk.at(-1)?.to === first.at(-1)?.to) };
  });
  const { walk, difference } = lowest(scored, ({ score }) => -score)!;
  return { ...sideBySide(sides, [first, walk]), difference };
}
