// Each disagreement in words, and the edit that brings the plan into line with it.

import { joinPlaces } from '../plan/edits/doors.ts';
import { existing } from '../plan/edits/draft.ts';
import { setGlimpses } from '../plan/edits/sensors.ts';
import { itemWithId } from '../plan/ids.ts';
import { namesOf } from '../plan/names.ts';
import { type Plan, watchesArea } from '../plan/plan.ts';
import { describeWish } from '../plan/wishes.ts';
import { countOf, timesOf } from '../text/words.ts';
import type { Disagreement } from './disagreements.ts';

export interface Advice {
  finding: string;
  /** What to do about it in the home. */
  atHome: string;
  /** Or else in the plan. `apply` changes a draft, or refuses with an `InputError`. */
  mend: { label: string; apply(draft: Plan): void };
}

export function adviceOn(plan: Plan, found: Disagreement): Advice {
  const names = namesOf(plan);
  if (found.kind === 'jump') {
    const [a, b] = found.rooms.map(names.place);
    return {
      finding: `Reports jump between ${a} and ${b} (${timesOf(found.count)}), but no door joins them.`,
      atHome: 'If there is no way through, a sensor on the way may be missing movement, or two may be swapped.',
      mend: { label: 'Add a door between them', apply: (draft) => joinPlaces(draft, ...found.rooms) },
    };
  }
  const name = names.sensor(found.sensor);
  const sensorIn = (draft: Plan) => existing(draft.sensors, found.sensor);
  const setting = (label: string, fields: object) => ({
    label,
    apply: (draft: Plan) => Object.assign(sensorIn(draft), fields),
  });
  switch (found.kind) {
    case 'sees-next-door':
      return {
        finding: `${name} seems to see into ${names.place(found.room)} (${timesOf(found.count)}).`,
        atHome: 'Turn it away from there, or mask part of its lens.',
        mend: {
          label: `Say that it may glimpse ${names.place(found.room)}`,
          apply(draft) {
            const sensor = sensorIn(draft);
            if (watchesArea(sensor)) setGlimpses(sensor, [...(sensor.glimpses ?? []), found.room]);
          },
        },
      };
    case 'clears-late':
      return {
        finding: `${name} takes about ${found.seconds} s to clear, not ${found.stated} s.`,
        atHome: 'Shorten the time in the device’s own settings, if it has any.',
        mend: setting(`Say that it clears after ${found.seconds} s`, { clearsAfter: found.seconds }),
      };
    case 'silent':
      return {
        finding:
          found.days === undefined
            ? `${name} has no rows in the log, so it is taken to have seen nothing.`
            : `${name} has been silent for the last ${countOf(found.days, 'day')} of the log.`,
        atHome: `Check ${found.days === undefined ? 'which entity it is, ' : ''}its battery and its link to the hub.`,
        mend: setting('Plan without it', { use: 'never' }),
      };
    case 'forbidden': {
      const secret = found.secret && describeWish(plan, itemWithId(plan.requirements, found.secret));
      return {
        finding: `${name} is in the log, but must not be fitted: ${secret ? `it breaks “${secret}”` : 'the plan rules it out'}.`,
        atHome: 'Take it down, and delete its history from the hub. Its rows were not read.',
        mend: setting('Plan with it installed', { use: 'always' }),
      };
    }
  }
}
