import { carersRules } from '../../../analysis/explain/carer-words.ts';
import type { Certainty, Level, PlaceQuestion } from '../../../analysis/explain/certainty.ts';
import { routineProvisos, rulesOf } from '../../../analysis/provisos.ts';
import { addRequirement, keepPrivate } from '../../../plan/edits/requirements.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import { describeWalk } from '../../../plan/walks.ts';
import { Modal } from '../../../ui/Modal.tsx';
import { Rules } from '../../../ui/Rules.tsx';
import { Offer } from '../Offer.tsx';
import type { Scenario } from '../scenario.ts';
import { WalkCards } from '../WalkCards.tsx';
import { LevelBadge } from './LevelBadge.tsx';
import { questionAbout } from './words.ts';

/** One question about a place, or a routine, with its answer. */
export interface Subject {
  id: string;
  question: PlaceQuestion | 'routine';
  certainty: Certainty;
}

const MEANINGS: Record<Level, string> = {
  always: 'The reports always show whether this is so, even if the sensors give only those that they are sure to.',
  sometimes: 'Some days may give it away, and some do not.',
  never:
    'Whenever it is so, the reports leave open that it is not, even if the sensors are as sharp as can be. ' +
    'A good guess may still be right, and the reports may show when it is not so.',
  'no-walk': 'No day in this home makes it so.',
  unknown: 'The routine is broken, or too intricate to check.',
};

function titleOf(plan: Plan, { id, question }: Subject): string {
  if (question === 'routine') return `Can they tell “${namesOf(plan).routine(id)}”?`;
  return questionAbout(plan, id, question);
}

export function CertaintyDialog({ shown, subject, onClose }: { shown: Scenario; subject: Subject; onClose(): void }) {
  const { id, question, certainty } = subject;
  const hide = (plan: Plan) =>
    question === 'routine' ? addRequirement(plan, 'never-certain', [id]) : keepPrivate(plan, [id]);
  return (
    <Modal title={titleOf(shown.plan, subject)} wide={certainty.level === 'sometimes'} onClose={onClose}>
      <div className="explain stack">
        <p>
          <LevelBadge level={certainty.level} /> {MEANINGS[certainty.level]}
        </p>
        {question === 'routine' && (
          <Rules
            wish={{
              rules: carersRules(shown.plan, rulesOf(shown.plan, [id])),
              provisos: routineProvisos(shown.plan, id),
            }}
          />
        )}
        {certainty.level === 'sometimes' && (
          <>
            <WalkCards
              scenario={shown}
              tone="warning"
              walks={[
                { name: 'This gives it away', walk: certainty.giveaway },
                { name: 'This does not', walk: certainty.hidden },
              ]}
            />
            <p className="muted">
              The second has the same reports as this: {describeWalk(shown.plan, certainty.twin)}.
            </p>
          </>
        )}
        {(certainty.level === 'always' || certainty.level === 'sometimes') && (
          <Offer label="Keep this private" recipe={hide} onDone={onClose} />
        )}
      </div>
    </Modal>
  );
}
