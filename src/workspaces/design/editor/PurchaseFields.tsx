import { found } from '../../../plan/edits/draft.ts';
import { formatMoney, parsePrice } from '../../../plan/money.ts';
import { USE_NAMES } from '../../../plan/names.ts';
import type { Plan, Sensor } from '../../../plan/plan.ts';
import { edit } from '../../../store/plan-store.ts';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import { optionsFrom, Select } from '../../../ui/Select.tsx';

/** The price and the standing of one sensor, or of several at once. */
export function PurchaseFields({ plan, sensors }: { plan: Plan; sensors: Sensor[] }) {
  const { price, use } = sensors[0]!;
  const change = (to: Partial<Pick<Sensor, 'price' | 'use'>>) =>
    edit((draft) => {
      for (const { id } of sensors) Object.assign(found(draft.sensors, id), to);
    });
  return (
    <>
      <ParsedField
        key={sensors.map(({ id }) => id).join()}
        label="Price"
        inputMode="decimal"
        placeholder="Mixed"
        text={sensors.every((sensor) => sensor.price === price) ? formatMoney(price, plan.currency) : ''}
        parse={parsePrice}
        onCommit={(value) => change({ price: value })}
      />
      <Select<Sensor['use'] | 'mixed'>
        label="Status"
        placeholder="Mixed"
        value={sensors.every((sensor) => sensor.use === use) ? use : 'mixed'}
        options={optionsFrom(USE_NAMES)}
        onChange={(value) => value !== 'mixed' && change({ use: value })}
      />
    </>
  );
}
