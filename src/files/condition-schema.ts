import * as z from 'zod/mini';
import { type Condition, MAX_COUNT, type Pattern } from '../plan/routines/condition.ts';

/** May be dangling, which makes its routine broken and not its file. */
const reference = z.string();
const references = z.array(reference);
const count = z.int().check(z.gte(0), z.lte(MAX_COUNT));

export const timeSchema = z
  .string()
  .check(z.regex(/^(([01]?\d|2[0-3]):[0-5]\d|24:00)$/, 'must be a time such as "07:30"'));

const patternSchema: z.ZodMiniType<Pattern> = z.lazy(() =>
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('place'), place: reference, via: z.optional(reference) }),
    z.object({ kind: z.literal('any'), except: references, via: z.optional(reference) }),
    z.object({ kind: z.enum(['sequence', 'choice']), parts: z.array(patternSchema).check(z.minLength(1)) }),
    z
      .object({ kind: z.literal('repeat'), part: patternSchema, min: count, max: z.nullable(count) })
      .check(z.refine(({ min, max }) => max === null || min <= max, 'must have a "min" no larger than its "max"')),
  ]),
);

export const conditionSchema: z.ZodMiniType<Condition> = z.lazy(() =>
  z.discriminatedUnion('kind', [
    z.object({
      kind: z.enum(['ends-in', 'enters', 'never-enters', 'stays-within', 'moves-about-in']),
      places: references,
    }),
    z.object({ kind: z.literal('ends-by-going'), from: references, to: references }),
    z.object({ kind: z.literal('visits-in-order'), steps: z.array(references) }),
    z.object({ kind: z.literal('stays-put') }),
    z.object({
      kind: z.literal('enters-times'),
      places: references,
      comparison: z.enum(['at-least', 'at-most', 'exactly']),
      times: count,
    }),
    z.object({ kind: z.enum(['uses-door', 'opens-door']), doors: references }),
    z.object({ kind: z.literal('sketch'), stops: references, mode: z.enum(['once', 'repeated', 'loose']) }),
    z.object({ kind: z.literal('pattern'), pattern: patternSchema }),
    z.object({ kind: z.literal('routine'), routine: reference }),
    z.object({ kind: z.enum(['and', 'or']), parts: z.array(conditionSchema) }),
    z.object({ kind: z.literal('not'), part: conditionSchema }),
    z.object({
      kind: z.literal('during'),
      from: timeSchema,
      to: timeSchema,
      which: z.enum(['latest', 'some', 'every']),
      part: conditionSchema,
    }),
  ]),
);
