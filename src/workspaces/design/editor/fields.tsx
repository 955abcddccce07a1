import { DOOR_KIND_NAMES, namesOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import { fitsOn, type SensorKind } from '../../../plan/sensor-kinds.ts';
import { usePlanStore } from '../../../store/plan-store.ts';
import { formatLength, parseLength } from '../../../text/lengths.ts';
import { ParsedField, type ParsedFieldProps } from '../../../ui/ParsedField.tsx';
import { type Option, optionsFor } from '../../../ui/Select.tsx';

interface LengthFieldProps extends Pick<ParsedFieldProps<number>, 'label' | 'hideLabel' | 'autoFocus' | 'onCommit'> {
  /** Null leaves the field empty. */
  metres: number | null;
  /** In metres. A bare number beyond it is asked about. */
  longest?: number;
}

/** Shows a length in the plan's units, and reads one in any. */
export function LengthField({ metres, longest, ...props }: LengthFieldProps) {
  const units = usePlanStore(({ plan }) => plan.units);
  return (
    <ParsedField
      {...props}
      placeholder={units === 'metric' ? '3.5 m' : `11' 6"`}
      text={metres === null ? '' : formatLength(metres, units)}
      parse={(text) => parseLength(text, units, longest)}
    />
  );
}

export const placeOptions = (plan: Plan, places: readonly { id: string }[]): Option<string>[] =>
  optionsFor(places, namesOf(plan).place);

/** The ways through that a kind of sensor can go on. */
export const doorOptions = (plan: Plan, kind: SensorKind): Option<string>[] =>
  optionsFor(
    plan.doors.filter((door) => fitsOn(kind, door)),
    namesOf(plan).door,
  );

export const WALL_KINDS = (['door', 'opening'] as const).map((value) => ({ value, label: DOOR_KIND_NAMES[value] }));
