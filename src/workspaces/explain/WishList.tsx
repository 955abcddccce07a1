import type { Conflict } from '../../analysis/conflict.ts';
import {
  furtherRules,
  labelOf,
  promiseOf,
  type Reader,
  requestOf,
  whyNoPromise,
} from '../../analysis/explain/carer-words.ts';
import type { JudgedWish } from '../../analysis/explain/overview.ts';
import { itemWithId } from '../../plan/ids.ts';
import type { Plan } from '../../plan/plan.ts';
import { isAlert, wishesOf } from '../../plan/wishes.ts';
import { countOf } from '../../text/words.ts';
import { Rules } from '../../ui/Rules.tsx';

/** What goes under a wish's sentence: the rules of the names in it, and what a tick does not cover. */
export function WishRules({ plan, wish, standing, isLabelled }: JudgedWish & { plan: Plan; isLabelled?: boolean }) {
  const label = isLabelled && labelOf(plan, wish);
  return (
    <>
      {label && <span className="muted small">Called “{label}”. </span>}
      <Rules wish={{ rules: furtherRules(plan, wish, standing.rules), provisos: standing.provisos }} />
    </>
  );
}

interface WishListProps {
  plan: Plan;
  wishes: JudgedWish[];
  reader?: Reader;
}

/** Wishes in whole sentences: a promise for each that is kept, and for any other, why it is none. */
export function WishList({ plan, wishes, reader }: WishListProps) {
  return (
    <ul className="bullets wish-list">
      {wishes.map(({ wish, standing }) =>
        standing.status === 'kept' ? (
          <li key={wish.id}>
            {promiseOf(plan, wish, reader)}.{' '}
            {!isAlert(wish) && wish.kind === 'tell-apart' && 'A day that is none of these could pass for one. '}
            <WishRules plan={plan} wish={wish} standing={standing} isLabelled />
          </li>
        ) : (
          <li key={wish.id}>
            {requestOf(plan, wish)}. <strong>{whyNoPromise(plan, wish, standing)}</strong>{' '}
            <WishRules plan={plan} wish={wish} standing={{ ...standing, provisos: [] }} isLabelled />
          </li>
        ),
      )}
    </ul>
  );
}

/** The wishes that no sensors can keep together. */
export function Colliding({ plan, conflict: { requirements, message, failure } }: { plan: Plan; conflict: Conflict }) {
  const { maxSensors, spares } = plan.goal;
  if (requirements.length === 0) return <p>{message}</p>;
  return (
    <>
      <p>
        {requirements.length > 1 ? 'These wishes cannot be kept together' : 'This wish cannot be kept'} by the sensors
        on offer{maxSensors !== null && `, of which at most ${maxSensors} may be chosen`}
        {spares > 0 && `, with ${countOf(spares, 'sensor')} to spare`}. {failure?.cause}
      </p>
      <ul className="bullets">
        {requirements.map((id) => (
          <li key={id}>{requestOf(plan, itemWithId(wishesOf(plan), id))}.</li>
        ))}
      </ul>
    </>
  );
}
