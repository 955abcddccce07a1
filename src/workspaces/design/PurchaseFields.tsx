import { deviceOf, devicesOf } from '../../plan/catalogue.ts';
import { setDevice, setKind } from '../../plan/edits/devices.ts';
import { setPurchase } from '../../plan/edits/sensors.ts';
import { USE_NAMES } from '../../plan/names.ts';
import { type Plan, type Sensor, watchesArea } from '../../plan/plan.ts';
import { ALL_KINDS, isAreaKind, isFromShop, SENSOR_KINDS } from '../../plan/sensor-kinds.ts';
import { edit, usePlanStore } from '../../store/plan-store.ts';
import { formatMoney, parsePrice } from '../../text/money.ts';
import { ParsedField } from '../../ui/ParsedField.tsx';
import { type Option, optionsFrom, Select } from '../../ui/Select.tsx';

/** Each field is for one sensor, or for several at once. */
interface PurchaseFieldProps {
  label: string;
  hideLabel?: boolean;
  sensors: readonly Sensor[];
}

/** Devices and the paper's kinds share one list, so each value says which it is. */
const choiceOf = (what: 'device' | 'kind', id: string) => `${what} ${id}`;
const ADD_OWN = 'add';

function deviceOptions(plan: Plan, forArea: boolean): Option<string>[] {
  const devices = devicesOf(plan)
    .filter(({ kind }) => isAreaKind(kind) === forArea)
    .map(({ id, name, kind, isGeneric, mount }) => ({
      value: choiceOf('device', id),
      label: name || 'Unnamed device',
      group: isGeneric ? 'Any make' : mount ? `${SENSOR_KINDS[kind].label}s` : 'Your own',
    }));
  const ideal = ALL_KINDS.filter((kind) => !isFromShop({ kind }) && isAreaKind(kind) === forArea).map((kind) => ({
    value: choiceOf('kind', kind),
    label: SENSOR_KINDS[kind].label,
    group: 'Not on sale',
  }));
  return [...devices, ...ideal];
}

/** The sensors must all watch places, or all doors. */
export function DeviceField({ sensors, onAddOwn, ...props }: PurchaseFieldProps & { onAddOwn?(): void }) {
  const plan = usePlanStore((state) => state.settled);
  const first = sensors[0]!;
  const chosen = new Set(
    sensors.map((sensor) => {
      const device = deviceOf(plan, sensor);
      return device ? choiceOf('device', device.id) : choiceOf('kind', sensor.kind);
    }),
  );
  const addOwn = onAddOwn ? [{ value: ADD_OWN, label: 'Add your own…', group: 'Your own' }] : [];
  function choose(choice: string) {
    if (choice === ADD_OWN) return onAddOwn?.();
    const kind = ALL_KINDS.find((one) => choiceOf('kind', one) === choice);
    const device = devicesOf(plan).find(({ id }) => choiceOf('device', id) === choice);
    edit((draft) => {
      for (const { id } of sensors) {
        if (kind) setKind(draft, id, kind);
        else if (device) setDevice(draft, id, device.id);
      }
    });
  }
  return (
    <Select
      {...props}
      placeholder={chosen.size > 1 ? 'Mixed' : `Some ${SENSOR_KINDS[first.kind].label.toLowerCase()}`}
      value={chosen.size > 1 ? '' : [...chosen].join()}
      options={[...deviceOptions(plan, watchesArea(first)), ...addOwn]}
      onChange={choose}
    />
  );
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
