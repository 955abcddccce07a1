// The names of things in a hub. The page checks them as they are typed, so this file is light.

import { entityOf } from '../../monitor/entities.ts';
import { namesOf } from '../../plan/names.ts';
import type { Plan, Sensor } from '../../plan/plan.ts';
import { InputError } from '../../text/input-error.ts';
import { quoted } from '../../text/words.ts';

/** Every hub has it. It shows messages in the hub's own sidebar, and on no phone. */
export const HUB_NOTIFICATIONS = 'notify.persistent_notification';

const WORDS = '[a-z0-9]+(_[a-z0-9]+)*';

/** Reads an entity id as the hub spells it. */
export function parseEntity(typed: string): string {
  const entity = typed.trim().toLowerCase();
  if (new RegExp(`^${WORDS}\\.${WORDS}$`).test(entity)) return entity;
  throw new InputError(`${quoted(typed)} is no entity id. One looks like binary_sensor.kitchen_motion.`);
}

/** Reads the name of a notify service, with or without its "notify.". Nothing stands for the hub's own. */
export function parseNotifyService(typed = ''): string {
  const name = (typed.trim().toLowerCase() || HUB_NOTIFICATIONS).replace(/^notify\./, '');
  if (new RegExp(`^${WORDS}$`).test(name) && name !== 'send_message') return `notify.${name}`;
  throw new InputError(`${quoted(typed)} is no notify service. One looks like notify.mobile_app_anns_phone.`);
}

/** The entity of each sensor. Refuses one that no hub could have, or that two sensors share. */
export function entitiesOf(plan: Plan, sensors: readonly Sensor[]): Map<string, string> {
  const owners = new Map<string, string>();
  const nameOf = namesOf(plan).sensor;
  for (const sensor of sensors) {
    let entity: string;
    try {
      entity = parseEntity(entityOf(plan, sensor));
    } catch (error) {
      throw new InputError(`${nameOf(sensor.id)}: ${(error as InputError).message}`);
    }
    const other = owners.get(entity);
    if (other !== undefined)
      throw new InputError(`${nameOf(other)} and ${nameOf(sensor.id)} cannot both be ${entity}.`);
    owners.set(entity, sensor.id);
  }
  return new Map([...owners].map(([entity, sensor]) => [sensor, entity]));
}
