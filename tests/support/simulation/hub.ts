// What devices that hold, repeat and race send to the hub during a life.
import { heard } from '../direct-reading.ts';
import { seeded } from '../random.ts';
import { comesInto, inPlace, isA, isIn, isWithin, LAG, openedBy, SETTLING } from './lives.ts';

const fractionFrom = (luck) => luck.below(1000) / 1000;

export const isIdeal = ({ kind }) => !['motion', 'presence', 'contact'].includes(kind);

export const comesOnAt = ({ hours }, step) =>
  isWithin(hours, step.at) && !isWithin(hours, step.at - 1) && isA('strike', step);

export function seesPets(plan, { kind, covers, glimpses = [], ignoresPets }) {
  if (ignoresPets || !plan.pets || !['motion', 'presence'].includes(kind)) return false;
  const places = [...plan.rooms, ...plan.zones, { id: 'outside' }];
  return places.some(({ id }) => isIn(plan, id, plan.pets) && isIn(plan, id, [...covers, ...glimpses]));
}

/** Whether something other than her being in its view may set a sensor off, while she is here. */
const mayBeFooled = (plan, sensor, place) =>
  seesPets(plan, sensor) || (isIn(plan, place, sensor.glimpses) && !isIn(plan, place, sensor.covers));

/** The seconds at which a glimpse, a pet or coming on sets a sensor off. None leaves it held as she comes into view. */
function falseAlarms(plan, sensor, life, luck) {
  const jumpiness = luck.pick([0, 0.15, 0.5]);
  const steps = [{ ...inPlace(life.start, null), at: 0 }, ...life.steps];
  const entries = steps.filter((step) => comesInto(plan, step, sensor.covers));
  const seconds = steps.flatMap((step, index) => {
    const found = [];
    // As it comes on, the proof allows for any number of reports, even among those of her first fidgets.
    while (comesOnAt(sensor, step) && luck.below(2)) {
      let last = index;
      while (life.fidgets && steps[last + 1] && isA('stir', steps[last + 1]) && luck.below(2)) last++;
      found.push(steps[last].at);
    }
    const stay = Math.max(0, Math.min(SETTLING, (steps[index + 1]?.at ?? life.until) - step.at - LAG));
    while (mayBeFooled(plan, sensor, step.to) && fractionFrom(luck) < jumpiness) {
      found.push(step.at + stay * luck.pick([0, 1, fractionFrom(luck)]));
    }
    return found;
  });
  return seconds.filter((second) => !entries.some(({ at }) => second < at && at <= second + sensor.clearsAfter));
}

/**
 * A motion sensor that is set off while it is held may say so again, or only hold for longer. In a life that `fidgets`,
 * the stirs are so slight that it may miss them, so each sensor repeats by itself.
 */
function motionReports(plan, sensor, life, luck) {
  const notices = (step) => isA('stir', step) && isIn(plan, step.to, sensor.covers) && !(life.fidgets && luck.below(2));
  const seen = life.steps.filter((step) => comesInto(plan, step, sensor.covers) || notices(step));
  const repeats = luck.below(2);
  return [...seen.map(({ at }) => at), ...falseAlarms(plan, sensor, life, luck)]
    .sort((a, b) => a - b)
    .filter((second, index, all) => repeats || index === 0 || second > all[index - 1] + sensor.clearsAfter);
}

/** A presence sensor is held for as long as she is in view, and for a while after. */
function presenceReports(plan, sensor, life, luck) {
  const reports = [];
  let heldUntil = 0;
  for (const step of life.steps) {
    if (comesInto(plan, step, sensor.covers) && step.at > heldUntil) reports.push(step.at);
    if (isIn(plan, step.from, sensor.covers)) heldUntil = step.at + sensor.clearsAfter;
  }
  return [...reports, ...falseAlarms(plan, sensor, life, luck)];
}

const contactReports = (plan, { door }, life) =>
  life.steps.filter((step) => openedBy(plan, step) === door).map(({ at }) => at);

const DEVICES = { motion: motionReports, presence: presenceReports, contact: contactReports };

/** What a presence sensor shows once she has settled in a place. */
const isOn = (plan, sensor, place, luck) =>
  mayBeFooled(plan, sensor, place) ? luck.below(2) === 1 : isIn(plan, place, sensor.covers);

/**
 * Rows in the order of their arrival. Each holds what some sensors said at once, or a strike or a pause, which belong
 * to no sensor. Levels are read at a pause and at the end. "Off" is left out, as it is no report.
 */
export function hubLog(plan, life, seed) {
  const luck = seeded(seed);
  const arrival = (second) => second + LAG * (0.001 + 0.99 * fractionFrom(luck));
  const awake = (second) => plan.sensors.filter(({ hours }) => isWithin(hours, second));
  const levels = (at, place) => ({
    at,
    isLevel: true,
    said: awake(at)
      .filter(({ kind }) => kind === 'presence')
      .map((sensor) => [sensor.id, `${sensor.id}=${isOn(plan, sensor, place, luck)}`]),
  });
  const rows = life.steps.flatMap((step) => {
    const { at, action, to } = step;
    if (isA('strike', step)) return { at, said: [[null, `@${action.minute}`]] };
    if (isA('pause', step)) return [levels(at, to), { at, said: [[null, 'pause']] }];
    const ideal = action ? [] : awake(at).filter(isIdeal);
    return { at: arrival(at), said: ideal.map(({ id }) => [id, heard(plan, [id], step)]) };
  });
  for (const sensor of plan.sensors.filter((sensor) => !isIdeal(sensor))) {
    for (const second of DEVICES[sensor.kind](plan, sensor, life, luck)) {
      if (isWithin(sensor.hours, second)) rows.push({ at: arrival(second), said: [[sensor.id, sensor.id]] });
    }
  }
  return [...rows.sort((a, b) => a.at - b.at), levels(life.until, life.steps.at(-1)?.to ?? life.start)];
}

/** What the vaguest observer has of a log, with these sensors fitted. */
export function vaguely(log, selection, { readsLevels }) {
  let text = '';
  for (const { said, isLevel } of log) {
    if (isLevel && !readsLevels) continue;
    let row = '';
    for (const [sensor, words] of said) if (sensor === null || selection.includes(sensor)) row += words;
    if (row) text += `${row} `;
  }
  return text;
}
