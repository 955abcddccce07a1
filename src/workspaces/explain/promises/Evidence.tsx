import { Pause, Play } from 'lucide-react';
import { useMemo, useState } from 'react';
import { GUESSES } from '../../../analysis/explain/overview.ts';
import type { PromiseEvidence } from '../../../analysis/explain/promise.ts';
import type { NamedWalk } from '../../../analysis/failure.ts';
import type { Marks } from '../../../drawing/marks.ts';
import { addRequirement } from '../../../plan/edits/requirements.ts';
import { namesOf } from '../../../plan/names.ts';
import { describeExtra } from '../../../plan/selection.ts';
import { enabledWishes, isKeptFromCarer, isSecret, type Wish } from '../../../plan/wishes.ts';
import { useChosen } from '../../../store/chosen-store.ts';
import { useTask } from '../../../store/use-task.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { Modal } from '../../../ui/Modal.tsx';
import { Stepper } from '../../../ui/Stepper.tsx';
import { KnowledgeChanges } from '../knowledge/KnowledgeChanges.tsx';
import { Offer } from '../Offer.tsx';
import { SensorDots } from '../SensorDots.tsx';
import { type Shown, useChoice } from '../use-scenario.ts';
import { WalkCards } from '../WalkCards.tsx';
import { WhatIf } from './WhatIf.tsx';

export interface PromiseProps {
  shown: Shown;
  wish: Wish;
  marks?: Marks;
}

/** Shows that a promise is kept, what would break it, and where it ends. */
export function Evidence({ shown, wish, marks }: PromiseProps) {
  const { value, error } = useTask('explainPromise', [shown.plan, wish.id, shown.selection]);
  // A price is the gap between two best sets.
  const isBest = useChosen()?.by === 'solver';
  if (!value) return <Pending error={error} />;
  return (
    <>
      <Scenes shown={shown} wish={wish} marks={marks} evidence={value} />
      {isSecret(wish) ? (
        <div className="cards">
          {isBest && <PrivacyPrice shown={shown} wish={wish} />}
          <NotCovered shown={shown} wish={wish} visits={value.visits} />
        </div>
      ) : (
        <Impostors shown={shown} impostors={value.impostors} />
      )}
    </>
  );
}

function Scenes({ shown, wish, marks, evidence: { scenes, breakers } }: PromiseProps & { evidence: PromiseEvidence }) {
  const [index, setIndex] = useState(0);
  const [playing, setPlaying] = useState(true);
  const scene = scenes[index];
  const told = isKeptFromCarer(wish) ? 'The same alerts and answers on both days.' : undefined;
  const tone = isSecret(wish) ? 'private' : 'known';
  return (
    <>
      {scene && (
        <p>
          {isSecret(wish) ? 'Here are two days that look the same.' : 'Here are two days that the sensors tell apart.'}
        </p>
      )}
      {scene && <WalkCards scenario={shown} marks={marks} {...scene} tone={tone} told={told} playing={playing} />}
      <div className="row">
        <Button icon={playing ? Pause : Play} onPress={() => setPlaying(!playing)}>
          {playing ? 'Pause' : 'Play'}
        </Button>
        {!isKeptFromCarer(wish) && <WhatIf shown={shown} wish={wish} breakers={breakers} />}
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
          <strong>Something else can pass for “{name}”.</strong> These two days have the same reports.
        </Callout>
        <WalkCards scenario={shown} walks={scene.walks} tone="known" />
        {!shown.plan.copyFor && (
          <Offer
            label={`Always know whether it is “${name}”`}
            recipe={(plan) => addRequirement(plan, 'recognise', [routine])}
          />
        )}
      </section>
    );
  });
}

function PrivacyPrice({ shown, wish }: PromiseProps) {
  const { plan, selection } = shown;
  const choice = useMemo(() => {
    return { wishes: enabledWishes(plan).flatMap(({ id }) => (id === wish.id ? [] : id)) };
  }, [plan, wish]);
  const { shown: without, answer } = useChoice(choice);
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
      {without && <KnowledgeChanges from={without} to={shown} />}
    </section>
  );
}

function NotCovered({ shown, wish, visits }: PromiseProps & Pick<PromiseEvidence, 'visits'>) {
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
                as part of another day.
                <Button
                  variant="link"
                  icon={Play}
                  aria-label={`Play a day that shows ${nameOf(place)}`}
                  onPress={() => setPlayed({ name: `A visit to ${nameOf(place)} that shows`, walk: giveaway })}
                >
                  Play
                </Button>
              </>
            ) : (
              `No day makes a visit to ${nameOf(place)} certain.`
            )}
          </li>
        ))}
        <li>{GUESSES}</li>
      </ul>
      {played && (
        <Modal title="This is not covered" onClose={() => setPlayed(null)}>
          <div className="explain">
            <WalkCards
              scenario={shown}
              walks={[played]}
              tone="warning"
              told={isKeptFromCarer(wish) ? 'Its alerts and answers show the visit.' : undefined}
            />
          </div>
        </Modal>
      )}
    </section>
  );
}
