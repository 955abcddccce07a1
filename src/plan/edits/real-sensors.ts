import { leadsOutdoors } from '../actions.ts';
import { fittingDevices, sensorFrom } from '../catalogue.ts';
import { newId } from '../ids.ts';
import { roomOf } from '../moves.ts';
import { type Plan, type Sensor, watchesArea } from '../plan.ts';
import { isFromShop, showsLevel } from '../sensor-kinds.ts';
import { snapshot } from './draft.ts';

const spotsOf = (sensor: Sensor) => (watchesArea(sensor) ? sensor.covers : [sensor.door]);

const isTwin = (a: Sensor, b: Sensor) => a.kind === b.kind && spotsOf(a).join() === spotsOf(b).join();

/** A real sensor sees through no wall, so one that covered rooms with a door or stairs between them becomes one for each. */
function partedByWalls(plan: Plan, ideal: Sensor): Sensor[] {
  if (!watchesArea(ideal)) return [ideal];
  const rooms = new Set(ideal.covers.map((place) => roomOf(plan, place)));
  const openings = plan.doors.filter(({ kind, from, to }) => kind === 'opening' && rooms.has(from) && rooms.has(to));
  const inView = new Set([...rooms].slice(0, 1));
  for (const room of inView)
    for (const { from, to } of openings) if (from === room || to === room) inView.add(from).add(to);
  if (inView.size === rooms.size) return [ideal];
  const { at: _at, ...rest } = ideal;
  return ideal.covers.map((place, at) => ({
    ...rest,
    id: at === 0 ? ideal.id : newId('sensor'),
    name: '',
    covers: [place],
  }));
}

/**
 * The devices that fit where an ideal sensor was. The first, which is the most like it, keeps its id, name and spot.
 * There are none for a beam on an opening or stairs.
 */
function standInsFor(plan: Plan, ideal: Sensor): Sensor[] {
  const [spot = ''] = spotsOf(ideal);
  const devices = fittingDevices(plan, spot).sort((a, b) => Number(showsLevel(b)) - Number(showsLevel(a)));
  return devices.slice(0, ideal.use === 'always' ? 1 : undefined).map((device, at) => ({
    ...sensorFrom(plan, device, spot, at === 0 ? ideal.id : newId('sensor')),
    use: ideal.use,
    ...(at === 0 && { name: ideal.name }),
    ...(ideal.hours && { hours: ideal.hours }),
    ...(watchesArea(ideal) && { covers: ideal.covers, ...(at === 0 && ideal.at && { at: ideal.at }) }),
  }));
}

/** Replaces each of the paper's sensors by devices from a shop, gives each outer door a contact, and lets prices count. */
export function switchToRealSensors(plan: Plan): void {
  const before = snapshot(plan);
  const sensors = before.sensors.filter(isFromShop);
  const contacts = before.doors
    .filter((door) => leadsOutdoors(before, door))
    .flatMap(({ id }) => fittingDevices(before, id).map((device) => sensorFrom(before, device, id, newId('sensor'))));
  const standIns = before.sensors
    .filter((sensor) => !isFromShop(sensor))
    .flatMap((ideal) => partedByWalls(before, ideal))
    .flatMap((ideal) => standInsFor(before, ideal));
  // Of two for one spot, the one that is installed or ruled out says more.
  const decidedFirst = standIns.toSorted((a, b) => Number(a.use === 'optional') - Number(b.use === 'optional'));
  for (const sensor of [...decidedFirst, ...contacts])
    if (!sensors.some((other) => isTwin(other, sensor))) sensors.push(sensor);
  plan.sensors = sensors;
  plan.goal.prefer = 'cheapest';
  plan.picked = null;
}
