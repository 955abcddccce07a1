import { useState } from 'react';
import { LIMITS } from '../../../files/limits.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Goal, Sensor } from '../../../plan/plan.ts';
import { forEachKind, SENSOR_KINDS } from '../../../plan/sensor-kinds.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { parseCount } from '../../../text/numbers.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { Modal } from '../../../ui/Modal.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom, Select } from '../../../ui/Select.tsx';
import { PriceField, StatusField } from '../PurchaseFields.tsx';

const PREFERENCES = optionsFrom({ fewest: 'Fewest', cheapest: 'Cheapest' });

const change = (fields: Partial<Goal>) => edit((plan) => Object.assign(plan.goal, fields));

export function GoalSettings() {
  const { prefer, maxSensors, spares, noCounting = false } = useQuestion().goal;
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
        Never rely on counting a beam’s crossings
      </Checkbox>
      {isPricing && <PricesDialog onClose={() => setPricing(false)} />}
    </Disclosure>
  );
}

function currencyOptions(current: string) {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  const codes = new Set([current, 'EUR', 'GBP', 'USD', ...Intl.supportedValuesOf('currency')]);
  return [...codes].map((value) => ({ value, label: `${value} · ${names.of(value)}` }));
}

function PricesDialog({ onClose }: { onClose(): void }) {
  const plan = useQuestion();
  const kinds = optionsFrom(forEachKind((one) => SENSOR_KINDS[one].label))
    .map(({ value, label }) => ({ label, sensors: plan.sensors.filter(({ kind }) => kind === value) }))
    .filter(({ sensors }) => sensors.length > 0);
  return (
    <Modal title="Prices" wide onClose={onClose}>
      <div className="field-pair">
        <Select
          label="Currency"
          value={plan.currency}
          options={currencyOptions(plan.currency)}
          onChange={(currency) => edit((draft) => Object.assign(draft, { currency }))}
        />
        {kinds.map(({ label, sensors }) => (
          <PriceField key={label} label={`Every ${label.toLowerCase()}`} sensors={sensors} />
        ))}
      </div>
      {plan.sensors.length === 0 && <p className="muted">There are no sensors yet. Place some with the Sensor tool.</p>}
      <Paged items={plan.sensors}>
        {(page) => (
          <table className="table">
            <tbody>
              {page.map((sensor) => (
                <PriceRow key={sensor.id} sensor={sensor} name={namesOf(plan).sensor(sensor.id)} />
              ))}
            </tbody>
          </table>
        )}
      </Paged>
    </Modal>
  );
}

function PriceRow({ sensor, name }: { sensor: Sensor; name: string }) {
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>
        <PriceField label={`Price of ${name}`} hideLabel sensors={[sensor]} />
      </td>
      <td>
        <StatusField label={`Status of ${name}`} hideLabel sensors={[sensor]} />
      </td>
    </tr>
  );
}
