import type { PromiseEvidence } from '../../../analysis/explain/promise.ts';
import { addRequirement } from '../../../plan/edits/requirements.ts';
import { namesOf } from '../../../plan/names.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { Offer } from '../Offer.tsx';
import type { Shown } from '../use-scenario.ts';
import { WalkCards } from '../WalkCards.tsx';

/** Telling routines apart does not tell them from anything else. This shows where that matters. */
export function Impostors({ shown, impostors }: { shown: Shown } & Pick<PromiseEvidence, 'impostors'>) {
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
