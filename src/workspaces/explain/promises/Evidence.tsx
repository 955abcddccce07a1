import { Pause, Play } from 'lucide-react';
import { useState } from 'react';
import type { PromiseEvidence } from '../../../analysis/explain/promise.ts';
import { addRequirement } from '../../../plan/edits/requirements.ts';
import { namesOf } from '../../../plan/names.ts';
import { isPrivacy, type Requirement } from '../../../plan/plan.ts';
import { useTask } from '../../../store/use-task.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { Stepper } from '../../../ui/Stepper.tsx';
import { Offer } from '../Offer.tsx';
import type { Shown } from '../use-scenario.ts';
import { WalkCards } from '../WalkCards.tsx';
import { NotCovered } from './NotCovered.tsx';
import { PrivacyPrice } from './PrivacyPrice.tsx';
import { WhatIf } from './WhatIf.tsx';

export interface PromiseProps {
  shown: Shown;
  wish: Requirement;
}

/** Shows that a promise is kept, what would break it, and where it ends. */
export function Evidence({ shown, wish }: PromiseProps) {
  const { value, error } = useTask('explainPromise', [shown.plan, wish.id, shown.selection]);
  if (!value) return <Pending error={error} />;
  return (
    <>
      <Scenes shown={shown} wish={wish} evidence={value} />
      {isPrivacy(wish.kind) ? (
        <div className="cards">
          <PrivacyPrice shown={shown} wish={wish} />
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
