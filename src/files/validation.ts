import type * as z from 'zod/mini';
import { InputError } from '../text/input-error.ts';
import { listOf, quoted } from '../text/words.ts';

/**
 * The value as the schema reads it, or a refusal that names the first faulty field and the item that holds it.
 * `what` is a bare noun, such as "plan". A schema's own messages must follow a field's name: "must be positive".
 */
export function validated<Schema extends z.ZodMiniType>(
  schema: Schema,
  value: unknown,
  what: string,
): z.output<Schema> {
  // Only the first fault is told, and a large file could hold millions.
  const settings = { jitless: true, abortEarly: true, error: expectation };
  const result = schema.safeParse(value, settings);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0]!;
  const { found, field, holder } = locate(value, path);
  if (!field) throw new InputError(`The ${what} ${message}.`);
  const fault = found === undefined ? 'is missing' : `${message}${shown(found)}`;
  throw new InputError(`In this ${what}, "${field}"${holder} ${fault}.`);
}

/** What lies at a path. `holder` names the items with ids that the path goes through, and `field` is the rest of it. */
export function locate(file: unknown, path: PropertyKey[], nameOf = (item: Record<string, unknown>) => item.id) {
  let found = file;
  let holder = '';
  let field = '';
  path.forEach((key, depth) => {
    found = isObject(found) ? found[String(key)] : undefined;
    if (depth < path.length - 1 && isObject(found) && typeof found.id === 'string' && found.id) {
      const name = nameOf(found);
      const list = typeof key === 'number' ? field : `${field}${field && '.'}${String(key)}`;
      holder = ` of ${quoted(typeof name === 'string' ? name : found.id)} in "${list}"${holder}`;
      field = '';
    } else field += typeof key === 'number' ? `[${key}]` : `${field && '.'}${String(key)}`;
  });
  return { found, field, holder };
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function shown(value: unknown): string {
  if (isObject(value) || value === '') return '';
  return `, but it is ${typeof value === 'string' ? quoted(value) : String(value)}`;
}

const TYPE_NAMES = new Map([
  ['string', 'text'],
  ['number', 'a number'],
  ['int', 'a whole number'],
  ['boolean', 'true or false'],
  ['array', 'a list'],
  ['tuple', 'a list'],
]);

function expectation(issue: z.core.$ZodRawIssue): string {
  const oneOf = (values: readonly unknown[]) =>
    listOf(
      values.map((value) => JSON.stringify(value)),
      'or',
    );
  const unit = (origin: string) => (origin === 'array' ? ' items long' : origin === 'string' ? ' letters long' : '');
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES.get(issue.expected) ?? 'an object'}`;
    case 'invalid_value':
      return `must be ${oneOf(issue.values)}`;
    case 'too_small':
      if (unit(issue.origin) && issue.minimum === 1) return 'must not be empty';
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}${unit(issue.origin)}`;
    case 'too_big': {
      const maximum = issue.maximum.toLocaleString('en');
      return `must be ${issue.inclusive ? 'at most' : 'less than'} ${maximum}${unit(issue.origin)}`;
    }
    case 'invalid_union':
      return Array.isArray(issue.options) ? `must be ${oneOf(issue.options)}` : 'must be of a kind that Discreet knows';
    default:
      return 'must be in a form that Discreet can read';
  }
}

/** Refuses an id that the list does not have. `where` begins the sentence. */
export type Lookup = (id: string, where: string) => void;

/** Refuses a repeated id, and returns a function that refuses a dangling one. */
export function lookupOf(items: readonly (string | { id: string })[], kind: string): Lookup {
  const known = new Set<string>();
  for (const item of items) {
    const id = typeof item === 'string' ? item : item.id;
    if (known.has(id)) throw new InputError(`The ${kind} id ${quoted(id)} is used twice.`);
    known.add(id);
  }
  return (id, where) => {
    if (!known.has(id)) throw new InputError(`${where} refers to the ${kind} ${quoted(id)}, which does not exist.`);
  };
}
