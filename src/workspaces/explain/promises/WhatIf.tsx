import { useMemo, useState } from 'react';
import { failureWords } from '../../../analysis/explain/carer-words.ts';
import type { PromiseEvidence } from '../../../analysis/explain/promise.ts';
import { namesOf } from '../../../plan/names.ts';
import { isSecret } from '../../../plan/wishes.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { Modal } from '../../../ui/Modal.tsx';
import { Select } from '../../../ui/Select.tsx';
import { WalkCards } from '../WalkCards.tsx';
import type { PromiseProps } from './Evidence.tsx';

/** Tries one more sensor against a privacy promise, or one fewer against a must-know. */
export function WhatIf({
  shown: { plan, selection },
  wish,
  breakers,
}: PromiseProps & Pick<PromiseEvidence, 'breakers'>) {
  const [tried, setTried] = useState<string | null>(null);
  const isAdding = isSecret(wish);
  const options = plan.sensors
    .filter(({ id }) => selection.includes(id) !== isAdding)
    .map(({ id }) => ({ value: id, label: namesOf(plan).sensor(id) }));
  const failure = breakers.find(({ sensor }) => sensor === tried)?.failure;
  const scenario = useMemo(() => failure && { plan, selection: failure.sensors }, [plan, failure]);
  if (!options[0]) return null;
  const question = `What if we ${isAdding ? 'add' : 'take away'} a sensor?`;
  const first = breakers[0]?.sensor ?? options[0].value;
  return (
    <>
      <Button onPress={() => setTried(first)}>{question}</Button>
      {tried !== null && (
        <Modal title={question} wide onClose={() => setTried(null)}>
          <div className="explain stack">
            <Select
              label={isAdding ? 'Add this sensor' : 'Take away this sensor'}
              value={tried}
              options={options}
              onChange={setTried}
            />
            <div role="status">
              {failure ? (
                <Callout>
                  <strong>The promise breaks.</strong> {failureWords(failure)}
                </Callout>
              ) : (
                <Callout tone="info">This promise still holds. Others may not.</Callout>
              )}
            </div>
            {failure && scenario && (
              <WalkCards scenario={scenario} walks={failure.walks} tone={isAdding ? 'private' : 'known'} />
            )}
          </div>
        </Modal>
      )}
    </>
  );
}
