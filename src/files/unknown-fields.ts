import { visit as visitJson } from 'jsonc-parser';
import leven from 'leven';
import * as z from 'zod/mini';
import { withoutIsolates } from '../text/direction.ts';
import type { UnknownField } from '../text/unknown-fields.ts';
import { quoted } from '../text/words.ts';
import { isObject, locate, validated } from './validation.ts';

/** How a plan or a problem carries them, so that the warning outlasts saving, sharing and compiling. */
export const unknownFieldsSchema = z.optional(
  z.array(
    z.object({
      name: z.string(),
      holder: z.string(),
      value: z.optional(z.string()),
      likely: z.optional(z.string()),
      repeated: z.optional(z.boolean()),
    }),
  ),
);

/** As `validated`, but the fields that the schema does not have are added to `unknownFields`. */
export function validatedWhole<Schema extends z.ZodMiniType<{ unknownFields?: UnknownField[] }>>(
  schema: Schema,
  file: unknown,
  what: string,
): z.output<Schema> {
  const known = validated(schema, file, what);
  const found: UnknownField[] = [];
  visitObjects(schema, file, [], (object, shape, path) => {
    for (const name in object) {
      if (Object.hasOwn(shape, name) || name === '$schema' || object[name] === undefined) continue;
      const [value, likely] = [jsonOf(object[name]), likelyField(name, Object.keys(shape))];
      found.push({ name, holder: holderOf(file, path, name), ...(value && { value }), ...(likely && { likely }) });
    }
  });
  if (found.length > 0) known.unknownFields = [...(known.unknownFields ?? []), ...found];
  return known;
}

type Path = PropertyKey[];

function holderOf(file: unknown, path: Path, name: string): string {
  const { field, holder } = locate(file, [...path, name], (item) => item.name || item.id);
  const within = field.slice(0, Math.max(0, field.length - name.length - 1));
  return withoutIsolates(within ? quoted(within) + holder : holder.replace(' of ', ''));
}

const MOST_REPEATS = 100;

/** `JSON.parse` keeps the last value of a key and says nothing, so repeated keys are added to `unknownFields`. */
export function noteRepeatedKeys(file: unknown, text: string): void {
  const found: UnknownField[] = [];
  const open: Set<string>[] = [];
  try {
    visitJson(text, {
      onObjectBegin: () => void open.push(new Set()),
      onObjectEnd: () => open.pop(),
      onObjectProperty(name, _offset, _length, _line, _column, path) {
        if (open.at(-1)?.has(name) && found.length < MOST_REPEATS)
          found.push({ name, holder: holderOf(file, path(), name), repeated: true });
        open.at(-1)?.add(name);
      },
    });
  } catch {
    // The text is nested too deeply for this parser. What was found until then still stands.
  }
  if (found.length > 0 && isObject(file)) file.unknownFields = [file.unknownFields ?? [], found].flat();
}

type Visitor = (object: Record<string, unknown>, shape: z.core.$ZodShape, path: Path) => void;

/** Visits each object within a valid value, with the fields that the schema gives it. */
function visitObjects(schema: z.core.$ZodType, value: unknown, path: Path, visit: Visitor): void {
  if (!isObject(value)) return;
  const { def } = (schema as z.core.$ZodTypes)._zod;
  const here = (inner?: z.core.$ZodType) => inner && visitObjects(inner, value, path, visit);
  const below = (innerFor: (key: string) => z.core.$ZodType | null | undefined) => {
    for (const key in value) {
      const inner = isObject(value[key]) && innerFor(key);
      if (inner) visitObjects(inner, value[key], [...path, Array.isArray(value) ? Number(key) : key], visit);
    }
  };
  if (def.type === 'object') {
    visit(value, def.shape, path);
    below((key) => (Object.hasOwn(def.shape, key) ? def.shape[key] : null));
  } else if (def.type === 'array') below(() => def.element);
  else if (def.type === 'tuple') below((key) => def.items[Number(key)] ?? def.rest);
  else if (def.type === 'record') below(() => def.valueType);
  else if (def.type === 'union') here(optionFor(def, value));
  else if (def.type === 'lazy') here((schema as z.core.$ZodLazy)._zod.innerType);
  else if (def.type === 'pipe') here(def.in);
  else if ('innerType' in def) here(def.innerType);
}

function optionFor(union: z.core.$ZodUnionDef, value: Record<string, unknown>): z.core.$ZodType | undefined {
  if (!('discriminator' in union)) return union.options.find((option) => z.safeParse(option, value).success);
  const key = String(union.discriminator);
  return union.options.find((option) => option._zod.propValues?.[key]?.has(value[key] as string));
}

/** Undefined for what cannot be written again, such as a value nested thousands deep. */
function jsonOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/** A plan and a problem have different words for one thing. */
const COUNTERPARTS = new Map(Object.entries({ cost: 'price', price: 'cost' }));

/** The field that differs only in case and punctuation, in the order of its letters, or in a few of them. */
function likelyField(name: string, fields: string[]): string | undefined {
  const bare = (text: string) =>
    text
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s_-]/g, '');
  const letters = (text: string) => [...text].sort().join('');
  const typed = fields.find((field) => field === COUNTERPARTS.get(bare(name))) ?? bare(name);
  const slips = (field: string) => {
    const wanted = bare(field);
    const allowed = Math.min(2, Math.floor(wanted.length / 3));
    if (Math.abs(wanted.length - typed.length) > allowed) return Infinity;
    const distance = Math.min(leven(typed, wanted), letters(typed) === letters(wanted) ? 1 : Infinity);
    return distance <= allowed ? distance : Infinity;
  };
  const distances = fields.map(slips);
  const least = Math.min(...distances);
  return least < Infinity ? fields[distances.indexOf(least)] : undefined;
}
