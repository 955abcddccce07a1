import { setPurchase } from '../../plan/edits/sensors.ts';
import { USE_NAMES } from '../../plan/names.ts';
import type { Sensor } from '../../plan/plan.ts';
import { edit, usePlanStore } from '../../store/plan-store.ts';
import { formatMoney, parsePrice } from '../../text/money.ts';
import { ParsedField } from '../../ui/ParsedField.tsx';
import { optionsFrom, Select } from '../../ui/Select.tsx';

/** Each field is for one sensor, or for several at once. */
interface PurchaseFieldProps {
  label: string;
  hideLabel?: boolean;
  sensors: readonly Sensor[];
}

export function PriceField({ sensors, ...props }: PurchaseFieldProps) {
  const currency = usePlanStore(({ plan }) => plan.currency);
  const { price } = sensors[0]!;
  return (
    <ParsedField
      {...props}
      key={sensors.map(({ id }) => id).join()}
      inputMode="decimal"
      placeholder="Prices differ"
      text={sensors.every((sensor) => sensor.price === price) ? formatMoney(price, currency) : ''}
      parse={parsePrice}
      onCommit={(price) => edit((plan) => setPurchase(plan, sensors, { price }))}
    />
  );
}

export function StatusField({ sensors, ...props }: PurchaseFieldProps) {
  const { use } = sensors[0]!;
  return (
    <Select<Sensor['use'] | 'mixed'>
      {...props}
      placeholder="Mixed"
      value={sensors.every((sensor) => sensor.use === use) ? use : 'mixed'}
      options={optionsFrom(USE_NAMES)}
      onChange={(use) => use !== 'mixed' && edit((plan) => setPurchase(plan, sensors, { use }))}
    />
  );
}
