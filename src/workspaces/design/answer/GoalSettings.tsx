import { memo, useState } from 'react';
import { LIMITS } from '../../../files/limits.ts';
import type { Goal } from '../../../plan/plan.ts';
import { useAnswerStore } from '../../../store/answer-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { parseCount } from '../../../text/numbers.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom } from '../../../ui/Select.tsx';
import { PricesDialog } from './PricesDialog.tsx';

const PREFERENCES = optionsFrom({ fewest: 'Fewest', cheapest: 'Cheapest' });

const change = (fields: Partial<Goal>) => edit((plan) => Object.assign(plan.goal, fields));

export const GoalSettings = memo(function GoalSettings() {
  const { prefer, maxSensors, spares, noCounting = false } = useAnswerStore(({ question }) => question.goal);
  const [isPricing, setPricing] = useState(false);
  const inForce = [
    maxSensors !== null && `at most ${maxSensors}`,
    spares > 0 && countOf(spares, 'spare'),
    noCounting && 'no counting',
  ];
  return (
    <Disclosure title="Prices and limits" note={inForce.filter(Boolean).join(', ')}>
      <Segmented label="Best means" value={prefer} options={PREFERENCES} onChange={(prefer) => change({ prefer })} />
      <Button onPress={() => setPricing(true)}>Prices, installed and ruled out…</Button>
      <ParsedField
        label="At most this many sensors"
        placeholder="No limit"
        inputMode="numeric"
        text={String(maxSensors ?? '')}
        parse={(text) => (text.trim() === '' ? null : parseCount(text, LIMITS.sensors))}
        onCommit={(maxSensors) => change({ maxSensors })}
      />
      <Checkbox checked={spares > 0} onChange={(checked) => change({ spares: Number(checked) })}>
        Still works if any {spares > 1 ? `${spares} sensors die` : 'one sensor dies'} and we know which
      </Checkbox>
      <Checkbox checked={noCounting} onChange={(noCounting) => change({ noCounting })}>
        Never rely on counting trips through a door
      </Checkbox>
      {isPricing && <PricesDialog onClose={() => setPricing(false)} />}
    </Disclosure>
  );
});
