import { Fragment, Suspense, useRef } from 'react';
import { unreachableRooms } from '../../../plan/moves.ts';
import { namesOf } from '../../../plan/names.ts';
import { importDoubts } from '../../../plan/start.ts';
import { reveal } from '../../../store/editor-store.ts';
import { usePlanStore } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { PanelSection } from '../PanelSection.tsx';
import { DoubtCard } from './DoubtCard.tsx';
import { MendingTools, waysToAdd } from './MendingTools.tsx';
import { closeReview, lookAt } from './review-store.ts';
import './review.css';

/** Every guess of an import, and the rooms that cannot be reached, to accept or mend. */
export function ReviewPanel() {
  const plan = usePlanStore((state) => state.settled);
  const { floors } = plan;
  const doubts = importDoubts(plan);
  const cutOff = unreachableRooms(plan);
  const close = useRef<HTMLDivElement>(null);

  function moveOnFrom(index: number) {
    const next = doubts[index + 1] ?? doubts[index - 1];
    if (next) lookAt(next);
    else close.current?.querySelector('button')?.focus();
  }

  const done = (
    <div ref={close}>
      <Button variant={doubts.length > 0 ? 'quiet' : 'primary'} onPress={closeReview}>
        {doubts.length > 0 ? 'Later' : 'Done'}
      </Button>
    </div>
  );
  return (
    <PanelSection title="Review the import" action={done}>
      <p className="muted small" role="status">
        {doubts.length > 0
          ? `A missed or invented door can make a promise false, so check each guess. ${doubts.length} to go.`
          : 'Every guess is settled. Compare the doors with the real home once more, then say what carers must know.'}
      </p>
      {cutOff.length > 0 && (
        <Callout>
          These cannot be reached from the start. Give each a door, or delete it.
          <div className="cut-off">
            <Paged items={cutOff}>
              {(page) =>
                page.map(({ id }) => (
                  <Button key={id} variant="link" onPress={() => reveal({ kind: 'room', id })}>
                    {namesOf(plan).place(id)}
                  </Button>
                ))
              }
            </Paged>
          </div>
          <MendingTools floor={cutOff[0]!.floor} tools={waysToAdd(plan)} />
        </Callout>
      )}
      {/* The cards wait for one another, so that no button moves from under the pointer. */}
      <Suspense>
        <Paged items={doubts}>
          {(page) =>
            page.map((doubt, index) => (
              <Fragment key={doubt.id}>
                {floors.length > 1 && doubt.floor !== doubts[index - 1]?.floor && (
                  <h3 className="doubt-floor muted small">{namesOf(plan).floor(doubt.floor)}</h3>
                )}
                <DoubtCard doubt={doubt} number={index + 1} onSettled={() => moveOnFrom(index)} />
              </Fragment>
            ))
          }
        </Paged>
      </Suspense>
    </PanelSection>
  );
}
