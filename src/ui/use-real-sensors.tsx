import { type ReactNode, useState } from 'react';
import { switchToRealSensors } from '../plan/edits/real-sensors.ts';
import type { Plan } from '../plan/plan.ts';
import { currentPlan, edit, undo, usePlanStore } from '../store/plan-store.ts';
import { useTask } from '../store/use-task.ts';
import { Button } from './Button.tsx';
import { Callout, Pending } from './Callout.tsx';
import { Modal } from './Modal.tsx';

/** `convert` swaps the paper's sensors for a shop's, and `dialog` then says what that did to the answer. */
export function useRealSensors(): { convert(): void; dialog: ReactNode } {
  const [plans, setPlans] = useState<[ideal: Plan, real: Plan] | null>(null);

  function convert() {
    const ideal = currentPlan();
    if (edit(switchToRealSensors)) setPlans([ideal, currentPlan()]);
  }

  return { convert, dialog: plans && <Changes plans={plans} onClose={() => setPlans(null)} /> };
}

function Changes({ plans, onClose }: { plans: [Plan, Plan]; onClose(): void }) {
  const { value: changes, error } = useTask('compareWithReal', plans);
  // The keyboard can undo behind the dialog, and then this no longer speaks of the open plan.
  const isCurrent = usePlanStore(({ past }) => past.at(-1) === plans[0]);
  if (!isCurrent) return null;
  return (
    <Modal title="On real sensors" wide onClose={onClose}>
      {!changes && <Pending error={error} />}
      {changes && (
        <>
          <p>
            <strong>Before.</strong> {changes.before}
          </p>
          <p>
            <strong>Now.</strong> {changes.after}
          </p>
          {changes.notes.map((note) => (
            <Callout key={note}>{note}</Callout>
          ))}
          {changes.lost.length > 0 && <h3>What the old set would lose, built from a shop’s sensors</h3>}
          <ul className="bullets">
            {changes.lost.map(({ wish, why }) => (
              <li key={wish}>
                {wish}
                <p className="muted">{why}</p>
              </li>
            ))}
          </ul>
          {changes.chosen.length > 0 && <h3>What each sensor is for now</h3>}
          <ul className="bullets">
            {changes.chosen.map(({ sensor, why }) => (
              <li key={sensor}>
                {sensor} <span className="muted">{why}</span>
              </li>
            ))}
          </ul>
          <p className="muted small">
            Each room now has the kinds that fit it, at guide prices, and the cheapest set wins.
          </p>
        </>
      )}
      <div className="modal-actions">
        <Button
          onPress={() => {
            undo();
            onClose();
          }}
        >
          Undo
        </Button>
        <Button variant="primary" onPress={onClose}>
          Keep real sensors
        </Button>
      </div>
    </Modal>
  );
}
