import { useState } from 'react';
import { deviceOf } from '../../../plan/catalogue.ts';
import { forgetDevice, type SensorDetails, setDetails, setKind } from '../../../plan/edits/devices.ts';
import { moveDoorSensor, setCovers } from '../../../plan/edits/sensors.ts';
import { roomOf } from '../../../plan/moves.ts';
import { namesOf } from '../../../plan/names.ts';
import { type AreaSensor, type Hours, type Plan, type Sensor, watchesArea } from '../../../plan/plan.ts';
import { isFromShop } from '../../../plan/sensor-kinds.ts';
import { hasView } from '../../../plan/sight/aim.ts';
import { edit } from '../../../store/plan-store.ts';
import { isWholeDay } from '../../../text/times.ts';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { MultiSelect } from '../../../ui/MultiSelect.tsx';
import { TextField } from '../../../ui/ParsedField.tsx';
import { optionsFrom, Select } from '../../../ui/Select.tsx';
import { TimeField } from '../../../ui/TimeField.tsx';
import { DeviceField } from '../PurchaseFields.tsx';
import { AimFields } from './AimFields.tsx';
import { DeviceNote, FigureFields, KindField, OwnDeviceDialog } from './DeviceFields.tsx';
import { doorOptions } from './fields.tsx';

interface SensorProps {
  plan: Plan;
  sensor: Sensor;
}

const change = ({ id }: Sensor, details: SensorDetails) => edit((draft) => setDetails(draft, id, details));

const placeIds = ({ rooms, zones }: Plan) => [...rooms, ...zones].map(({ id }) => id);

/** What one sensor is, and what it watches. */
export function SensorFields({ plan, sensor }: SensorProps) {
  const { id } = sensor;
  const [isAddingDevice, setAddingDevice] = useState(false);
  return (
    <>
      <DeviceField label="Device" sensors={[sensor]} onAddOwn={() => setAddingDevice(true)} />
      {watchesArea(sensor) ? (
        <MultiSelect
          label="Covers"
          noun="room"
          ids={placeIds(plan)}
          nameOf={namesOf(plan).place}
          chosen={sensor.covers}
          onChange={(places) => edit((draft) => setCovers(draft, id, places))}
        />
      ) : (
        <Select
          label="Door"
          value={sensor.door}
          placeholder={namesOf(plan).door(sensor.door)}
          options={doorOptions(plan, sensor.kind)}
          onChange={(door) => edit((draft) => moveDoorSensor(draft, id, door))}
        />
      )}
      {hasView(plan, sensor) && <AimFields plan={plan} sensor={sensor} />}
      {isAddingDevice && <OwnDeviceDialog plan={plan} sensor={sensor} onClose={() => setAddingDevice(false)} />}
    </>
  );
}

/** All that most people never need to change. */
export function SensorDetailFields({ plan, sensor }: SensorProps) {
  const { id, kind, hours, entity = '' } = sensor;
  const device = deviceOf(plan, sensor);
  return (
    <div>
      <Disclosure title="Hours" note={hours && !isWholeDay(hours) ? `${hours.from}–${hours.to}` : 'all day'}>
        <HoursFields hours={hours} onChange={(hours) => change(sensor, { hours })} />
      </Disclosure>
      {watchesArea(sensor) && isFromShop(sensor) && <GlimpseFields plan={plan} sensor={sensor} />}
      <Disclosure title="Details">
        {isFromShop(sensor) && (
          <>
            <KindField kind={kind} onChange={(kind) => edit((draft) => setKind(draft, id, kind))} />
            <FigureFields
              units={plan.units}
              kind={kind}
              figures={sensor}
              onChange={(figures) => change(sensor, figures)}
            />
          </>
        )}
        {device && <DeviceNote device={device} sensor={sensor} />}
        <TextField
          label="Its name in the hub"
          placeholder="binary_sensor.hall_motion"
          text={entity}
          onCommit={(text) => change(sensor, { entity: text || undefined })}
        />
        {device && plan.devices?.includes(device) && (
          <Button onPress={() => edit((draft) => forgetDevice(draft, device.id))}>Remove from your devices</Button>
        )}
      </Disclosure>
    </div>
  );
}

const NIGHT = { from: '22:00', to: '07:00' };
const KEEPERS = optionsFrom({ hub: 'The hub ignores it', power: 'A timer plug cuts its power' });

function HoursFields({ hours, onChange }: { hours?: Hours; onChange(hours?: Hours): void }) {
  return (
    <>
      <Checkbox checked={!!hours} onChange={(isTimed) => onChange(isTimed ? NIGHT : undefined)}>
        On only at certain hours
      </Checkbox>
      {hours && (
        <>
          <div className="field-pair">
            <TimeField label="From" value={hours.from} onChange={(from) => onChange({ ...hours, from })} />
            <TimeField label="To" value={hours.to} onChange={(to) => onChange({ ...hours, to })} />
          </div>
          <Select
            label="At other times"
            value={hours.keptBy ?? 'hub'}
            options={KEEPERS}
            onChange={(keptBy) => onChange({ ...hours, keptBy })}
          />
        </>
      )}
    </>
  );
}

function GlimpseFields({ plan, sensor }: { plan: Plan; sensor: AreaSensor }) {
  const { covers, glimpses = [] } = sensor;
  const isBeyond = (place: string) => !covers.includes(place) && !covers.includes(roomOf(plan, place));
  return (
    <Disclosure title="Glimpses" note={String(glimpses.length || 'none')}>
      <MultiSelect
        label="May also see, as through a doorway"
        noun="room"
        ids={placeIds(plan).filter(isBeyond)}
        nameOf={namesOf(plan).place}
        chosen={glimpses}
        onChange={(places) => change(sensor, { glimpses: places.length > 0 ? places : undefined })}
      />
    </Disclosure>
  );
}
