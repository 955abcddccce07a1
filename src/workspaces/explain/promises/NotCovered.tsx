import { Play } from 'lucide-react';
import { useState } from 'react';
import type { PromiseEvidence } from '../../../analysis/explain/promise.ts';
import type { NamedWalk } from '../../../analysis/failure.ts';
import { namesOf } from '../../../plan/names.ts';
import { Button } from '../../../ui/Button.tsx';
import { Modal } from '../../../ui/Modal.tsx';
import type { Shown } from '../use-scenario.ts';
import { WalkCards } from '../WalkCards.tsx';

export function NotCovered({ shown, visits }: { shown: Shown } & Pick<PromiseEvidence, 'visits'>) {
  const [played, setPlayed] = useState<NamedWalk | null>(null);
  const { place: nameOf } = namesOf(shown.plan);
  return (
    <section className="card" aria-label="What it does not cover">
      <h3>What it does not cover</h3>
      <p>The promise covers the routine as it is stated, and no more.</p>
      <ul className="bullets">
        {visits.map(({ place, giveaway }) => (
          <li key={place}>
            {giveaway ? (
              <>
                A {place === shown.plan.start ? 'return' : 'visit'} to <strong>{nameOf(place)}</strong> can still show,
                as part of another walk.
                <Button
                  variant="link"
                  icon={Play}
                  aria-label={`Play a walk that shows ${nameOf(place)}`}
                  onPress={() => setPlayed({ name: `A visit to ${nameOf(place)} that shows`, walk: giveaway })}
                >
                  Play
                </Button>
              </>
            ) : (
              `No walk makes a visit to ${nameOf(place)} certain.`
            )}
          </li>
        ))}
        <li>Visitors, pets, and what someone could guess from the times of the reports.</li>
      </ul>
      {played && (
        <Modal title="This is not covered" onClose={() => setPlayed(null)}>
          <div className="explain">
            <WalkCards scenario={shown} walks={[played]} tone="warning" />
          </div>
        </Modal>
      )}
    </section>
  );
}
