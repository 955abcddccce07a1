import { namesOf } from '../plan/names.ts';
import type { Plan } from '../plan/plan.ts';
import { Disclosure } from './Disclosure.tsx';

/** What every promise rests on. */
export function AssumptionList({ plan }: { plan: Plan }) {
  const start = plan.start === null ? 'at the start' : `in ${namesOf(plan).place(plan.start)}`;
  const spares = plan.goal.spares > 0 ? ' If a sensor dies, the carer knows which one.' : '';
  return (
    <ul className="bullets">
      <li>There is one person in the home, who begins {start}.</li>
      <li>
        Every way that is drawn can be used, and there is no other. A locked door can break a promise, as a missed one
        can.
      </li>
      <li>These are the only sensors. They work as described, and no report is lost.{spares}</li>
      <li>Whoever reads the reports sees their order, and which came from the same move, but not their times.</li>
      <li>A promise covers its routines as they are stated, and no more.</li>
    </ul>
  );
}

export function Assumptions({ plan }: { plan: Plan }) {
  return (
    <Disclosure title="What this assumes">
      <AssumptionList plan={plan} />
    </Disclosure>
  );
}
