import { useState } from 'react';
import { LIMITS } from '../../../files/limits.ts';
import { type Figures, figuresOf, type PricedDevice } from '../../../plan/catalogue.ts';
import { addDevice, setDevice } from '../../../plan/edits/devices.ts';
import type { Plan, Sensor } from '../../../plan/plan.ts';
import { ALL_KINDS, isAreaKind, isFromShop, SENSOR_KINDS, type SensorKind } from '../../../plan/sensor-kinds.ts';
import { USUAL_VIEW } from '../../../plan/sight/aim.ts';
import { editOrThrow } from '../../../store/plan-store.ts';
import { InputError } from '../../../text/input-error.ts';
import { formatLength, parseLength } from '../../../text/lengths.ts';
import { formatMoney, parsePrice } from '../../../text/money.ts';
import { parseDegrees } from '../../../text/numbers.ts';
import { parseSeconds } from '../../../text/times.ts';
import { listOf } from '../../../text/words.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { ParsedField, TextField } from '../../../ui/ParsedField.tsx';
import { Select } from '../../../ui/Select.tsx';
import { FormDialog } from './FormDialog.tsx';

interface KindFieldProps {
  kind: SensorKind;
  onChange(kind: SensorKind): void;
}

/** A choice among a shop's kinds that watch the same sort of thing. Nothing, if there is only one. */
export function KindField({ kind, onChange }: KindFieldProps) {
  const options = ALL_KINDS.filter((one) => isFromShop({ kind: one }) && isAreaKind(one) === isAreaKind(kind)).map(
    (value) => ({ value, label: SENSOR_KINDS[value].label }),
  );
  return options.length > 1 && <Select label="Kind" value={kind} options={options} onChange={onChange} />;
}

function within(most: number, value: number, refusal: string): number {
  if (value > 0 && value <= most) return value;
  throw new InputError(refusal);
}

interface FigureFieldsProps {
  units: Plan['units'];
  kind: SensorKind;
  figures: Figures;
  /** A figure that was emptied is undefined. */
  onChange(figures: Figures): void;
}

interface Figure {
  figure: Exclude<keyof Figures, 'ignoresPets'>;
  label: string;
  placeholder: string;
  show(value: number): string;
  parse(text: string): number;
}

function FigurePair({ fields, figures, onChange }: { fields: Figure[] } & Omit<FigureFieldsProps, 'units' | 'kind'>) {
  return (
    <div className="field-pair">
      {fields.map(({ figure, show, parse, ...words }) => (
        <ParsedField
          key={figure}
          {...words}
          text={figures[figure] === undefined ? '' : show(figures[figure])}
          parse={(text) => (text.trim() === '' ? undefined : parse(text))}
          onCommit={(value) => onChange({ [figure]: value })}
        />
      ))}
    </div>
  );
}

/** How far and how wide it sees. */
export function ViewFields({ units, ...props }: Omit<FigureFieldsProps, 'kind'>) {
  const fields: Figure[] = [
    {
      figure: 'range',
      label: 'Range',
      placeholder: `Say ${formatLength(USUAL_VIEW.range, units)}`,
      show: (value) => formatLength(value, units),
      parse: (text) => within(LIMITS.metres, parseLength(text, units), 'A range is more than nothing.'),
    },
    {
      figure: 'angle',
      label: 'Angle',
      placeholder: `Say ${USUAL_VIEW.angle}°`,
      show: (value) => `${value}°`,
      parse: (text) => within(360, parseDegrees(text), 'A view is from 1 to 360 degrees wide.'),
    },
  ];
  return <FigurePair fields={fields} {...props} />;
}

const SECONDS = { show: (value: number) => `${value} s`, parse: (text: string) => parseSeconds(text, LIMITS.seconds) };
const TIMES: Figure[] = [
  { figure: 'clearsAfter', label: 'Clears after', placeholder: 'At once', ...SECONDS },
  { figure: 'polledEvery', label: 'Polled every', placeholder: 'Not polled', ...SECONDS },
];

/** The figures of a sensor or of a device. An aimed sensor has its view beside its direction instead. */
export function FigureFields({ units, kind, figures, onChange }: FigureFieldsProps) {
  return (
    <>
      <FigurePair fields={TIMES} figures={figures} onChange={onChange} />
      {isAreaKind(kind) && !('facing' in figures) && <ViewFields units={units} figures={figures} onChange={onChange} />}
      {isAreaKind(kind) && (
        <Checkbox checked={!!figures.ignoresPets} onChange={(does) => onChange({ ignoresPets: does || undefined })}>
          No pet can set it off
        </Checkbox>
      )}
    </>
  );
}

/** The setting to choose, and how far the catalogue's figures can be trusted. */
export function DeviceNote({ device, sensor }: { device: PricedDevice; sensor: Sensor }) {
  const { isGeneric, adjustable, setting, source, unconfirmed } = device;
  const { clearsAfter = 0 } = sensor;
  const [least, most] = adjustable ?? [];
  const isInRange = adjustable && clearsAfter >= adjustable[0] && clearsAfter <= adjustable[1];
  const sentences = [
    isGeneric && 'Any make will do that matches these figures.',
    adjustable &&
      (isInRange
        ? `Set its “${setting}” to ${clearsAfter} s.`
        : `Its “${setting}” only goes from ${least} to ${most} s.`),
    source && !isGeneric && `Checked against its page on ${new URL(source).hostname.replace('www.', '')}.`,
    unconfirmed && `Its ${listOf(unconfirmed)} could not be confirmed.`,
    device.mount && 'The guide price is a guess.',
  ].filter(Boolean);
  return sentences.length > 0 && <p className="muted small device-note">{sentences.join(' ')}</p>;
}

/** Adds a device to the plan's own, and makes the sensor one of them. */
export function OwnDeviceDialog({ plan, sensor, onClose }: { plan: Plan; sensor: Sensor; onClose(): void }) {
  const shopKind = ALL_KINDS.find((kind) => isFromShop({ kind }) && isAreaKind(kind) === isAreaKind(sensor.kind));
  const kind = isFromShop(sensor) ? sensor.kind : (shopKind ?? sensor.kind);
  const [form, setForm] = useState({ name: '', kind, price: sensor.price, ...figuresOf(sensor) });
  const change = (part: Partial<typeof form>) => setForm((current) => ({ ...current, ...part }));
  const device = { name: form.name, kind: form.kind, price: form.price, ...figuresOf(form) };
  const submit = () => editOrThrow((draft) => setDevice(draft, sensor.id, addDevice(draft, device)));
  return (
    <FormDialog title="Add your own device" action="Add device" onSubmit={submit} onClose={onClose}>
      <p className="muted small">It is kept with this plan, and can be chosen for any sensor in it.</p>
      <TextField label="Make and model" autoFocus text={form.name} onCommit={(name) => change({ name })} />
      <div className="field-pair">
        <KindField kind={form.kind} onChange={(kind) => change({ kind })} />
        <ParsedField
          label="Price"
          inputMode="decimal"
          text={formatMoney(form.price, plan.currency)}
          parse={parsePrice}
          onCommit={(price) => change({ price })}
        />
      </div>
      <FigureFields units={plan.units} kind={form.kind} figures={form} onChange={change} />
    </FormDialog>
  );
}
