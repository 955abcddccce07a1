import { valueAt } from '../collections/caches.ts';
import type { Plan, Sensor } from '../plan/plan.ts';

/** Names that a hub takes for entities, one for each text: small letters, digits and single underscores. */
export function slugsOf(texts: readonly string[], used: readonly string[] = []): Map<string, string> {
  const taken = new Set(used);
  return new Map(
    texts.map((text) => {
      const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
      const base =
        plain
          .match(/[a-z0-9]+/g)
          ?.join('_')
          .slice(0, 60)
          .replace(/_$/, '') ?? 'unnamed';
      let slug = base;
      for (let number = 2; taken.has(slug); number++) slug = `${base}_${number}`;
      taken.add(slug);
      return [text, slug];
    }),
  );
}

const DOMAIN = 'binary_sensor.';

/** A sensor's name in a log or a hub: the one that it was given, or else one made from its id that no other has. */
export function entityOf({ sensors }: Plan, sensor: Sensor): string {
  if (sensor.entity) return sensor.entity;
  const given = sensors.flatMap(({ entity }) => entity?.toLowerCase().replace(DOMAIN, '') ?? []);
  const unnamed = sensors.flatMap(({ id, entity }) => (entity ? [] : id));
  return DOMAIN + valueAt(slugsOf(unnamed, given), sensor.id);
}
