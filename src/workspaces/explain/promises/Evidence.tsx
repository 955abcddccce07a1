import { Pause, Play } from 'lucide-react';
import { useMemo, useState } from 'react';
import { changesBetween } from '../../../analysis/explain/certainty.ts';
import type { PromiseEvidence } from '../../../analysis/explain/promise.ts';
import type { NamedWalk } from '../../../analysis/failure.ts';
import { addRequirement } from '../../../plan/edits/requirements.ts';
import { namesOf } from '../../../plan/names.ts';
import { isPrivacy, type Requirement } from '../../../plan/plan.ts';
import { describeExtra } from '../../../plan/selection.ts';
import { useChosen } from '../../../store/chosen-store.ts';
import { useTask } from '../../../store/use-task.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { Modal } from '../../../ui/Modal.tsx';
import { Stepper } from '../../../ui/Stepper.tsx';
import { Offer } from '../Offer.tsx';
import { SensorDots } from '../SensorDots.tsx';
import type { Shown } from '../scenario.ts';
import { useChoice } from '../scenario.ts';
import { WalkCards } from '../WalkCards.tsx';
import { describeChanges } from '../words.ts';
import { WhatIf } from './WhatIf.tsx';

export interface PromiseProps {
  shown: Shown;
  wish: Requirement;
}

/** Shows that a promise is kept, what would break it, and where it ends. */
export function Evidence({ shown, wish }: PromiseProps) {
  const { value, error } = useTask('explainPromise', [shown.plan, wish.id, shown.selection]);
  // A price is the gap between two best sets.
  const isBest = useChosen()?.by === 'solver';
  if (!value) return <Pending error={error} />;
  return (
    <>
      <Scenes shown={shown} wish={wish} evidence={value} />
      {isPrivacy(wish.kind) ? (
        <div className="cards">
          {isBest && <PrivacyPrice shown={shown} wish={wish} />}
          <NotCovered shown={shown} visits={value.visits} />
        </div>
      ) : (
        <Impostors shown={shown} impostors={value.impostors} />
      )}
    </>
  );
}

function Scenes({ shown, wish, evidence: { scenes, breakers } }: PromiseProps & { evidence: PromiseEvidence }) {
  const [index, setIndex] = useState(0);
  const [playing, setPlaying] = useState(true);
  const scene = scenes[index];
  const tone = isPrivacy(wish.kind) ? 'private' : 'known';
  return (
    <>
      {scene && <WalkCards scenario={shown} marks={shown.marks} {...scene} tone={tone} playing={playing} />}
      <div className="row">
        <Button icon={playing ? Pause : Play} onPress={() => setPlaying(!playing)}>
          {playing ? 'Pause' : 'Play'}
        </Button>
        <WhatIf shown={shown} wish={wish} breakers={breakers} />
        {scenes.length > 1 && <span className="muted small">Examples:</span>}
        <Stepper noun="example" index={index} count={scenes.length} onChange={setIndex} />
      </div>
    </>
  );
}

/** Telling routines apart does not tell them from anything else. This shows where that matters. */
function Impostors({ shown, impostors }: { shown: Shown } & Pick<PromiseEvidence, 'impostors'>) {
  return impostors.map(({ routine, scene }) => {
    const name = namesOf(shown.plan).routine(routine);
    return (
      <section key={routine} className="stack" aria-label={`What can pass for ${name}`}>
        <Callout>
          <strong>Something else can pass for “{name}”.</strong> These two walks have the same reports.
        </Callout>
        <WalkCards scenario={shown} walks={scene.walks} tone="known" />
        <Offer
          label={`Tell “${name}” from anything else`}
          recipe={(plan) => addRequirement(plan, 'recognise', [routine])}
        />
      </section>
    );
  });
}

function PrivacyPrice({ shown: { plan, selection, knowledge }, wish }: PromiseProps) {
  const choice = useMemo(() => {
    return { wishes: plan.requirements.filter(({ id, enabled }) => enabled && id !== wish.id).map(({ id }) => id) };
  }, [plan, wish]);
  const { shown: without, answer } = useChoice(choice);
  const [before, after] = [without?.knowledge.value, knowledge.value];
  return (
    <section className="card" aria-label="What this promise costs">
      <h3>What this promise costs</h3>
      {without && answer?.status === 'optimal' ? (
        <>
          <SensorDots
            plan={plan}
            rows={[
              { label: 'Without it', selection: without.selection, tone: 'plain' },
              { label: 'With it', selection, tone: 'private' },
            ]}
          />
          <p>{describeExtra(plan, selection, without.selection)}.</p>
        </>
      ) : (
        <p className="muted">{answer ? 'Its price could not be worked out.' : 'Working it out…'}</p>
      )}
      {before &&
        after &&
        describeChanges(plan, changesBetween(before.places, after.places)).map((line) => <p key={line}>{line}</p>)}
    </section>
  );
}

function NotCovered({ shown, visits }: { shown: Shown } & Pick<PromiseEvidence, 'visits'>) {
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
