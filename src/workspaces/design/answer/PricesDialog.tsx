import { namesOf } from '../../../plan/names.ts';
import type { Sensor } from '../../../plan/plan.ts';
import { forEachKind, SENSOR_KINDS } from '../../../plan/sensor-kinds.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { Modal } from '../../../ui/Modal.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { optionsFrom, Select } from '../../../ui/Select.tsx';
import { PriceField, StatusField } from '../PurchaseFields.tsx';

function currencyOptions(current: string) {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  const codes = new Set([current, 'EUR', 'GBP', 'USD', ...Intl.supportedValuesOf('currency')]);
  return [...codes].map((value) => ({ value, label: `${value} · ${names.of(value)}` }));
}

export function PricesDialog({ onClose }: { onClose(): void }) {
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
