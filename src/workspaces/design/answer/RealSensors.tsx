import { memo } from 'react';
import { isFromShop } from '../../../plan/sensor-kinds.ts';
import { useAnswerStore } from '../../../store/answer-store.ts';
import { openExample, REAL_HOME } from '../../../store/examples.ts';
import { attempt } from '../../../store/notices.ts';
import { usePlanStore } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { useRealSensors } from '../../../ui/use-real-sensors.tsx';

/** For a plan with the paper's sensors: the way to a shop's, and what that does to the answer. */
export const RealSensors = memo(function RealSensors() {
  const hasIdeal = useAnswerStore(({ question }) => !question.sensors.every(isFromShop));
  const { convert, dialog } = useRealSensors();
  const isUnedited = usePlanStore(({ past }) => past.length === 0);

  return (
    <>
      {hasIdeal && (
        <section className="stack real-sensors" aria-label="Ideal sensors">
          <p className="muted small">This plan has ideal sensors, which never miss anything. No shop sells them.</p>
          <div className="row">
            <Button onPress={convert}>Use real sensors</Button>
            {isUnedited && (
              <Button variant="link" onPress={() => attempt(() => openExample(REAL_HOME))}>
                See a real home
              </Button>
            )}
          </div>
        </section>
      )}
      {dialog}
    </>
  );
});
