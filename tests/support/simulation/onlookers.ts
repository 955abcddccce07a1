// Those from whom a secret is kept. An onlooker turns a life into moments: one for its start, and one for each step.
// A moment has what the onlooker is `told` then, and for each `lasts` alert whether its routine is `lasting`.
import { heard } from '../direct-reading.ts';
import { comesOnAt, isIdeal } from './hub.ts';
import { conditionOf, holds, isA, isDueAt, isIn, isWithin, occursAt, openedBy, upTo } from './lives.ts';

const strikeOf = (step) => (isA('strike', step) ? `@${step.action.minute}` : '');

function seenSharply(plan, sensor, step) {
  if (sensor.kind === 'contact') {
    return (step.door === sensor.door ? 'pass' : '') + (openedBy(plan, step) === sensor.door ? 'open' : '');
  }
  const views = sensor.covers ? [sensor.covers, ...(sensor.glimpses ?? []).map((place) => [place])] : [];
  const viewsAt = (place) =>
    views.map((view, index) => Number(isIn(plan, place, sensor.covers) ? index === 0 : isIn(plan, place, view)));
  const [before, after] = [viewsAt(step.from), viewsAt(step.to)];
  if (comesOnAt(sensor, step)) return after.join('');
  if (isIdeal(sensor)) return step.action ? '' : heard(plan, [sensor.id], step);
  if (isA('stir', step)) return after.includes(1) ? 'stir' : '';
  return views.map((_, view) => (before[view] === after[view] ? '' : `${view}${after[view] ? '+' : '-'}`)).join('');
}

export const sharpest = (plan, selection) => (life) => [
  { told: '', lasting: [] },
  ...life.steps.map((step) => {
    const reports = plan.sensors
      .filter(({ id, hours }) => selection.includes(id) && isWithin(hours, step.at))
      .map((sensor) => [sensor.id, seenSharply(plan, sensor, step)])
      .filter(([, seen]) => seen);
    return { told: strikeOf(step) + reports.join(' '), lasting: [] };
  }),
];

export const carer = (plan) => (life) => {
  const isTrue = (routine, count) => holds(plan, conditionOf(plan, routine), upTo(life, count));
  const answered = plan.requirements
    .filter(({ kind }) => kind === 'recognise' || kind === 'tell-apart')
    .flatMap(({ routines }) => routines);
  function newsOf(alert, index) {
    if (alert.when === 'lasts') return [];
    if (alert.when !== 'not-by') return occursAt(plan, alert, life, index) ? alert.id : [];
    // A window may open or close at that very time, so either answer may be the one that is told.
    const answers = [index, index + 1].map((count) => isTrue(alert.routine, count));
    return isDueAt(alert, life.steps[index]) ? `${alert.id} ${answers}` : [];
  }
  const lasting = (count) =>
    plan.alerts.filter(({ when }) => when === 'lasts').map(({ routine }) => isTrue(routine, count));
  return [
    { told: '', lasting: lasting(0) },
    ...life.steps.map((step, index) => {
      const changed = answered.filter((routine) => isTrue(routine, index) !== isTrue(routine, index + 1));
      const raised = plan.alerts.flatMap((alert) => newsOf(alert, index));
      return { told: strikeOf(step) + [...changed, ...raised].join(), lasting: lasting(index + 1) };
    }),
  ];
};

/**
 * The moments of the secret that the cover's last can be paced to fall in. All that is told must be told at once in
 * both, and a routine may last in the cover only while it does in the secret.
 */
export function pacings(cover, secret) {
  let reached = new Set([0]);
  cover.forEach(({ told, lasting }, index) => {
    const fits = (at) => lasting.every((isLasting, alert) => !isLasting || secret[at].lasting[alert]);
    const together = index === 0 ? [] : [...reached].map((at) => at + 1).filter((at) => secret[at]?.told === told);
    reached = new Set([...together, ...(told ? [] : reached)].filter(fits));
    for (const at of reached) if (secret[at + 1]?.told === '' && fits(at + 1)) reached.add(at + 1);
  });
  return reached;
}

/** A cover may hurry through a timed routine in the instant before the secret begins it, or after the secret ends it. */
export function passesFor(cover, secret) {
  const instants = secret.flatMap((moment, index) => {
    if (index === 0) return moment;
    const lasting = moment.lasting.map((isLasting, alert) => isLasting || secret[index - 1].lasting[alert]);
    return [
      { told: '', lasting },
      { ...moment, lasting },
      { ...moment, told: '' },
    ];
  });
  return pacings(cover, instants).has(instants.length - 1);
}
