import { groupBy } from '../../../collections/lists.ts';
import { deviceOf } from '../../../plan/catalogue.ts';
import { setCurrency } from '../../../plan/edits/devices.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Sensor } from '../../../plan/plan.ts';
import { SENSOR_KINDS } from '../../../plan/sensor-kinds.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { hasRate } from '../../../text/money.ts';
import { countOf } from '../../../text/words.ts';
import { Modal } from '../../../ui/Modal.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { Select } from '../../../ui/Select.tsx';
import { DeviceField, PriceField, StatusField } from '../PurchaseFields.tsx';

function currencyOptions(current: string) {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  const codes = new Set([current, 'EUR', 'GBP', 'USD', ...Intl.supportedValuesOf('currency')]);
  return [...codes].map((value) => ({ value, label: `${value} · ${names.of(value)}` }));
}

function guideNote(currency: string): string {
  if (currency === 'EUR') return 'Guide prices are guesses';
  if (hasRate(currency)) return 'Guide prices are guesses in euros, changed at a rough fixed rate';
  return `There is no rate for ${currency}, so guide prices are still the figures in euros`;
}

export function PricesDialog({ onClose }: { onClose(): void }) {
  const plan = useQuestion();
  const alike = groupBy(plan.sensors, (sensor) => deviceOf(plan, sensor)?.name ?? SENSOR_KINDS[sensor.kind].label);
  return (
    <Modal title="Devices and prices" wide onClose={onClose}>
      <Select
        label="Currency"
        value={plan.currency}
        options={currencyOptions(plan.currency)}
        onChange={(currency) => edit((draft) => setCurrency(draft, currency))}
      />
      {plan.sensors.some(({ device }) => device) && (
        <p className="muted small">{guideNote(plan.currency)}. Correct them from your shop.</p>
      )}
      {plan.sensors.length === 0 && <p className="muted">There are no sensors yet. Draw a room, and it gets some.</p>}
      <table className="table" aria-label="Sensors of one device">
        <tbody>
          {[...alike].map(([name, sensors]) => (
            <tr key={sensors[0]!.id}>
              <th scope="row">{countOf(sensors.length, 'sensor')}</th>
              <td>
                <DeviceField label={`Instead of every ${name}`} hideLabel sensors={sensors} />
              </td>
              <td>
                <PriceField label={`Price of every ${name}`} hideLabel sensors={sensors} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {plan.sensors.length > 0 && <h3>One by one</h3>}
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
