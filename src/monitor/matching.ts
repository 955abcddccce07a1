// Which of a log's entities is which of the plan's sensors.

import leven from 'leven';
import { itemWithId } from '../plan/ids.ts';
import { foldName, namesOf } from '../plan/names.ts';
import { OUTSIDE, type Plan, type Sensor, watchesArea } from '../plan/plan.ts';
import { entityOf } from './entities.ts';

/** Sensors' ids, by entity. */
export type Matches = ReadonlyMap<string, string>;

/** An entity belongs to the sensor whose `entity`, id, name or default entity it gives, in that order and in any case. */
export function matchesOf(plan: Plan, entities: readonly string[]): Matches {
  const spellings: ((sensor: Sensor) => string)[] = [
    ({ entity = '' }) => entity,
    ({ id }) => id,
    ({ id }) => namesOf(plan).sensor(id),
    (sensor) => entityOf(plan, sensor),
  ];
  const pairs = spellings.flatMap((spell) => plan.sensors.map((one) => [foldName(spell(one).trim()), one.id] as const));
  const owners = new Map(pairs.reverse());
  return new Map(
    entities.flatMap((entity) => {
      const sensor = owners.get(foldName(entity));
      return sensor === undefined ? [] : [[entity, sensor]];
    }),
  );
}

/** Gives an entity to one sensor alone, or with null to none. */
export function setMatch(plan: Plan, entity: string, id: string | null): void {
  for (const sensor of plan.sensors) {
    if (sensor.id === id) sensor.entity = entity;
    else if (foldName(sensor.entity ?? '') === foldName(entity)) delete sensor.entity;
  }
}

const KIND_WORDS: Partial<Record<Sensor['kind'], RegExp>> = {
  motion: /^(motion|pir|movement|plug|power)$/,
  presence: /^(presence|radar|mmwave|mat|pressure)$/,
  contact: /^(door|contact|opening)$/,
};
const FILLER = /^(binary|sensor|room|area|the|of|occupancy)$/;
/** What else a hub keeps about a room or a device. */
const UNRELATED =
  /^(light|lamp|battery|temperature|humidity|illuminance|tamper|update|window|smoke|leak|switch|automation|fridge|cupboard)s?$/;
const SYNONYMS = new Map(
  Object.entries({
    lounge: 'living',
    sitting: 'living',
    hallway: 'hall',
    corridor: 'hall',
    toilet: 'bathroom',
    wc: 'bathroom',
    office: 'study',
    rear: 'back',
    entrance: 'entry',
  }),
);

/** "binary_sensor.LivingRoom2" has "living" and "2". "Bed room" has "bedroom", which is no bed. */
const wordsOf = (text: string): string[] =>
  (
    foldName(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .replace(/(bed|bath)[\s_-]room/g, '$1room')
      .replace(/(?<=\p{L}{4})(?<!bath)(room|door)/gu, ' $1')
      .match(/\p{L}+|\d+/gu) ?? []
  ).flatMap((word) => (FILLER.test(word) ? [] : (SYNONYMS.get(word) ?? word)));

const isKindWord = (word: string) => Object.values(KIND_WORDS).some((pattern) => pattern.test(word));

const isAlike = (a: string, b: string) => a === b || (a.length > 5 && b.length > 5 && leven(a, b) <= 1);

/** Each list of words is one way to say where a sensor is. */
function whereaboutsOf(plan: Plan, sensor: Sensor): string[][] {
  const names = namesOf(plan);
  const door = watchesArea(sensor) ? null : itemWithId(plan.doors, sensor.door);
  const texts = [sensor.name, ...(watchesArea(sensor) ? sensor.covers.map(names.place) : [names.door(sensor.door)])];
  if (door && !door.name && [door.from, door.to].includes(OUTSIDE)) texts.push('front');
  return texts.map((text) => wordsOf(text).filter((word) => !isKindWord(word)));
}

/** Above zero if the entity may be this sensor. */
function likeness(words: readonly string[], sensor: Sensor, whereabouts: readonly string[][]): number {
  const kinds = Object.entries(KIND_WORDS).flatMap(([kind, pattern]) =>
    words.some((word) => pattern.test(word)) ? kind : [],
  );
  if (watchesArea(sensor) ? kinds.join() === 'contact' : kinds.length > 0 && !kinds.includes('contact')) return 0;
  const shares = whereabouts.map((place) => {
    const shared = place.filter((word) => words.some((other) => isAlike(word, other)));
    return shared.some((word) => /\D/.test(word)) ? 4 * shared.length + (4 * shared.length) / place.length : 0;
  });
  const best = Math.max(...shares);
  return best && best + (kinds.includes(sensor.kind) ? 2 : 0);
}

/** The likeliest sensor for each entity that has none, among the sensors that have no entity. Fitted ones come first. */
export function guessMatches(plan: Plan, selection: readonly string[], entities: readonly string[]): Matches {
  const known = matchesOf(plan, entities);
  const taken = new Set(known.values());
  const free = plan.sensors.flatMap((one) => (taken.has(one.id) ? [] : { one, where: whereaboutsOf(plan, one) }));
  const pairs = entities.flatMap((entity) => {
    const words = wordsOf(entity);
    if (known.has(entity) || words.some((word) => UNRELATED.test(word))) return [];
    const scored = free.flatMap(({ one, where }) => {
      const score = likeness(words, one, where);
      return score ? { entity, id: one.id, score: score + Number(selection.includes(one.id)) - words.length / 10 } : [];
    });
    // A second choice would take a device's other entity for a sensor that nobody has fitted.
    const best = Math.max(...scored.map(({ score }) => score));
    return scored.filter(({ id, score }) => score === best || selection.includes(id));
  });
  const guesses = new Map<string, string>();
  for (const { entity, id } of pairs.sort((a, b) => b.score - a.score)) {
    if (guesses.has(entity) || taken.has(id)) continue;
    guesses.set(entity, id);
    taken.add(id);
  }
  return guesses;
}
