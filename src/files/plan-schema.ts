import * as z from 'zod/mini';
import { ALL_KINDS, AREA_KINDS, DOOR_KINDS } from '../plan/sensor-kinds.ts';
import { conditionSchema, timeSchema } from './condition-schema.ts';
import { LIMITS } from './limits.ts';
import { latestVersion, PLAN_MIGRATIONS, versionsOf } from './migrations.ts';
import { costSchema } from './problem-file.ts';
import { unknownFieldsSchema } from './unknown-fields.ts';

export const PLAN_FORMAT = 'discreet-plan';
export const PLAN_VERSION = latestVersion(PLAN_MIGRATIONS);

const id = z.string().check(z.minLength(1));
const text = z._default(z.string(), '');
const flag = (usually: boolean) => z._default(z.boolean(), usually);
const listOf = <Item extends z.ZodMiniType>(item: Item) => z._default(z.array(item), () => []);
const count = z.int().check(z.gte(0));

const coordinate = z.number().check(z.gte(-LIMITS.metres), z.lte(LIMITS.metres));
const length = z.number().check(z.gt(0), z.lte(LIMITS.metres));
const point = z.object({ x: coordinate, y: coordinate });
const polygon = z.array(point).check(z.minLength(3), z.maxLength(LIMITS.corners));

const background = z.object({
  image: id,
  centre: point,
  width: length,
  height: length,
  rotation: z.number(),
  opacity: z.number().check(z.gte(0), z.lte(1)),
  locked: z.boolean(),
});

const door = z.object({
  id,
  name: text,
  kind: z.enum(['door', 'opening', 'stairs']),
  from: id,
  to: id,
  oneWay: flag(false),
  at: point,
  landing: z.optional(point),
  width: length,
  habit: z.optional(z.enum(['kept-shut', 'only-to-pass', 'may-stand-open'])),
});

const window = { from: timeSchema, to: timeSchema };
/** A negative one is let through, and gets a warning that names it. */
const seconds = z.number().check(z.lte(LIMITS.seconds));
const minutes = z.number().check(z.gt(0), z.lte(LIMITS.minutes));

const timing = { clearsAfter: z.optional(seconds), polledEvery: z.optional(seconds) };
const sight = {
  ignoresPets: z.optional(z.boolean()),
  range: z.optional(length),
  angle: z.optional(z.number().check(z.gt(0), z.lte(360))),
};

const device = z.object({ id, name: text, kind: z.enum(ALL_KINDS), price: costSchema, ...timing, ...sight });

const sensorBase = {
  id,
  name: text,
  price: z._default(costSchema, 1),
  use: z._default(z.enum(['optional', 'always', 'never']), 'optional'),
  hours: z.optional(z.object({ ...window, keptBy: z.optional(z.enum(['hub', 'power'])) })),
  entity: z.optional(z.string()),
  device: z.optional(z.string()),
  ...timing,
};

const sensor = z.discriminatedUnion('kind', [
  z.object({
    ...sensorBase,
    kind: z.enum(AREA_KINDS),
    covers: z.array(id).check(z.minLength(1)),
    at: z.optional(point),
    facing: z.optional(z.number().check(z.gte(-360), z.lte(360))),
    glimpses: z.optional(z.array(id)),
    ...sight,
  }),
  z.object({ ...sensorBase, kind: z.enum(DOOR_KINDS), door: id }),
]);

const requirement = z.object({
  id,
  name: text,
  kind: z.enum(['tell-apart', 'recognise', 'look-like', 'look-alike', 'never-certain']),
  routines: z.array(id),
  enabled: flag(true),
  from: z.optional(z.enum(['everyone', 'carer'])),
});

const alertBase = { id, name: text, enabled: flag(true) };

const alert = z.discriminatedUnion('when', [
  z.object({ ...alertBase, when: z.literal('happens'), routine: id }),
  z.object({ ...alertBase, when: z.literal('not-by'), routine: id, time: timeSchema }),
  z.object({ ...alertBase, when: z.literal('lasts'), routine: id, minutes }),
  z.object({ ...alertBase, when: z.literal('still'), places: z.array(id), minutes, ...window }),
]);

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

const goal = z.object({
  prefer: z._default(z.enum(['fewest', 'cheapest']), 'fewest'),
  maxSensors: z._default(z.nullable(count), null),
  spares: z._default(count, 0),
  noCounting: z.optional(z.boolean()),
});

const item = z.object({ kind: z.enum(['room', 'zone', 'door', 'sensor']), id });

const mend = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('remove') }),
  z.object({ kind: z.literal('add'), door }),
]);

const doubt = z.object({
  id,
  message: z.string(),
  floor: id,
  at: point,
  item: z.optional(item),
  mend: z.optional(mend),
  topic: z.optional(z.enum(['item', 'rooms', 'names', 'scale', 'doors'])),
});

const image = z.object({ id, type: z.enum(['image/png', 'image/jpeg', 'image/webp']), base64: z.string() });

export const planSchema = z.object({
  format: z.literal(PLAN_FORMAT),
  version: z.literal(versionsOf(PLAN_MIGRATIONS)),
  name: text,
  resident: text,
  story: text,
  units: z._default(z.enum(['metric', 'imperial']), 'metric'),
  currency: z._default(z.string().check(z.regex(/^[A-Z]{3}$/, 'must be a three-letter code such as "EUR"')), 'EUR'),
  floors: z.array(z.object({ id, name: text, background: z.optional(background) })).check(z.minLength(1)),
  rooms: z.array(z.object({ id, name: text, floor: id, polygon, outdoor: flag(false) })),
  zones: listOf(z.object({ id, name: text, room: id, polygon })),
  doors: listOf(door),
  start: z.nullable(id),
  sensors: listOf(sensor),
  devices: z.optional(z.array(device)),
  routines: listOf(z.object({ id, name: text, condition: conditionSchema })),
  requirements: listOf(requirement),
  alerts: z.optional(z.array(alert)),
  pets: z.optional(z.array(id)),
  timeZone: z.optional(z.string().check(z.refine(isTimeZone, 'must be a time zone such as "Europe/London"'))),
  installation: z.optional(z.object({ placed: z.optional(z.array(id)), service: z.optional(z.string()) })),
  goal: z.prefault(goal, {}),
  picked: z._default(z.nullable(z.array(id)), null),
  doubts: listOf(doubt),
  copyFor: z.optional(z.literal('carer')),
  unknownFields: unknownFieldsSchema,
  images: listOf(image),
});
