import { formatMoney, parsePrice } from '../../../plan/money.ts';
import { namesOf, SENSOR_KIND_NAMES, USE_NAMES } from '../../../plan/names.ts';
import type { Sensor } from '../../../plan/plan.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { Modal } from '../../../ui/Modal.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import { optionsFrom, Select } from '../../../ui/Select.tsx';

const USES = optionsFrom(USE_NAMES);

function currencyOptions(current: string) {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  const codes = new Set([current, 'EUR', 'GBP', 'USD', ...Intl.supportedValuesOf('currency')]);
  return [...codes].map((value) => ({ value, label: `${value} · ${names.of(value)}` }));
}

function change(isMeant: (sensor: Sensor) => boolean, fields: Partial<Pick<Sensor, 'price' | 'use'>>): void {
  edit((plan) => {
    for (const sensor of plan.sensors.filter(isMeant)) Object.assign(sensor, fields);
  });
}

export function PricesDialog({ onClose }: { onClose(): void }) {
  const plan = useQuestion();
  const kinds = optionsFrom(SENSOR_KIND_NAMES)
    .map((kind) => ({
      ...kind,
      prices: new Set(plan.sensors.filter((it) => it.kind === kind.value).map((it) => it.price)),
    }))
    .filter(({ prices }) => prices.size > 0);
  return (
    <Modal title="Prices" wide onClose={onClose}>
      <div className="field-pair">
        <Select
          label="Currency"
          value={plan.currency}
          options={currencyOptions(plan.currency)}
          onChange={(currency) => edit((draft) => Object.assign(draft, { currency }))}
        />
        {kinds.map(({ value, label, prices }) => (
          <ParsedField
            key={value}
            label={`Every ${label.toLowerCase()}`}
            placeholder="Prices differ"
            inputMode="decimal"
            text={prices.size === 1 ? formatMoney([...prices][0]!, plan.currency) : ''}
            parse={parsePrice}
            onCommit={(price) => change(({ kind }) => kind === value, { price })}
          />
        ))}
      </div>
      {plan.sensors.length === 0 && <p className="muted">There are no sensors yet. Place some with the Sensor tool.</p>}
      <Paged items={plan.sensors}>
        {(page) => (
          <table className="table">
            <tbody>
              {page.map((sensor) => (
                <PriceRow
                  key={sensor.id}
                  sensor={sensor}
                  name={namesOf(plan).sensor(sensor.id)}
                  currency={plan.currency}
                />
              ))}
            </tbody>
          </table>
        )}
      </Paged>
    </Modal>
  );
}

function PriceRow({ sensor: { id, price, use }, name, currency }: { sensor: Sensor; name: string; currency: string }) {
  const isThis = (sensor: Sensor) => sensor.id === id;
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>
        <ParsedField
          label={`Price of ${name}`}
          hideLabel
          inputMode="decimal"
          text={formatMoney(price, currency)}
          parse={parsePrice}
          onCommit={(price) => change(isThis, { price })}
        />
      </td>
      <td>
        <Select
          label={`Status of ${name}`}
          hideLabel
          value={use}
          options={USES}
          onChange={(use) => change(isThis, { use })}
        />
      </td>
    </tr>
  );
}
