import { namesOf } from '../plan/names.ts';
import { type Plan, type Sensor, watchesArea } from '../plan/plan.ts';
import { following } from '../plan/routines/logic.ts';
import { allMentionsOf } from '../plan/routines/mentions.ts';
import { isFromShop } from '../plan/sensor-kinds.ts';
import { isAlert, isKeptFromCarer, keepingWishes, routinesOfWish } from '../plan/wishes.ts';

/** The nearest plan that the paper has words for, and what had to be left out of it. */
export function asInThePaper(plan: Plan): { plan: Plan; ignored: string[] } {
  const isSimple = (routine: string) => {
    const { windows, opened, stirs } = allMentionsOf(plan, following(routine));
    return windows.length === 0 && opened.length === 0 && !stirs;
  };
  const ideal = (sensor: Sensor): Sensor => {
    if (!isFromShop(sensor)) return { ...sensor, hours: undefined };
    const base = { id: sensor.id, name: namesOf(plan).sensor(sensor.id), price: sensor.price, use: sensor.use };
    return watchesArea(sensor)
      ? { ...base, kind: 'occupancy', covers: sensor.covers, at: sensor.at }
      : { ...base, kind: 'beam', door: sensor.door };
  };
  const kept = keepingWishes(
    plan,
    (wish) => !isAlert(wish) && !isKeptFromCarer(wish) && routinesOfWish(wish).every(isSimple),
  );
  const routines = plan.routines.filter(({ id }) => isSimple(id));
  const ignored = Object.entries({
    'the weaknesses of sensors from a shop': plan.sensors.some(isFromShop),
    'sensors’ hours': plan.sensors.some(({ hours }) => hours),
    'routines about times or actions in place': routines.length < plan.routines.length,
    alerts: plan.alerts?.some(({ enabled }) => enabled),
    'secrets kept only from the carer': plan.requirements.some((wish) => wish.enabled && isKeptFromCarer(wish)),
    'the ban on counting crossings': plan.goal.noCounting,
  }).flatMap(([what, isThere]) => (isThere ? what : []));
  if (ignored.length === 0) return { plan, ignored };
  return {
    plan: { ...kept, routines, sensors: plan.sensors.map(ideal), goal: { ...plan.goal, noCounting: false } },
    ignored,
  };
}
