import { selectionOf } from '../analysis/answer-plan.ts';
import { type Fitted, programOf } from '../monitor/program.ts';
import { foldName, namesOf } from '../plan/names.ts';
import { sensorsOf } from '../plan/selection.ts';
import { InputError } from '../text/input-error.ts';
import { quoted } from '../text/words.ts';
import { readFileAt } from './input.ts';

export interface SelectionFlags {
  sensors?: string;
}

/** Takes the sensors named, or else the plan's answer. Refuses a problem file, a plan with no answer, and ideal sensors. */
export async function openFitted(path: string, { sensors }: SelectionFlags): Promise<Fitted> {
  const file = await readFileAt(path);
  if (file.kind !== 'plan')
    throw new InputError(`${path} is a problem file, which has no rooms or real sensors. This command needs a plan.`);
  const { plan } = file;
  const selection =
    sensors === undefined
      ? await selectionOf(plan)
      : sensorsOf(plan, [...sensorsNamed(sensors, plan.sensors, namesOf(plan).sensor)]).map(({ id }) => id);
  return { plan, selection, program: programOf(plan, selection) };
}

/** Reads a list of ids, or of a plan's names. Since those may hold commas, the longest run that names one is taken. */
export function sensorsNamed(
  list: string,
  sensors: readonly { id: string }[],
  nameOf: ((id: string) => string) | null,
): Set<string> {
  const all = sensors.map(({ id }) => id);
  const ids = new Set(all);
  const byName = new Map(nameOf ? all.map((id) => [foldName(nameOf(id)), id]) : []);
  const find = (text: string) => [text, text.trim()].find((id) => ids.has(id)) ?? byName.get(foldName(text.trim()));
  const mostPieces = [...all, ...byName.keys()].reduce((most, text) => Math.max(most, text.split(',').length), 1);

  const chosen = new Set<string>();
  for (const pieces = list.split(','); pieces.length; ) {
    let taken = Math.min(mostPieces, pieces.length);
    while (taken > 1 && !find(pieces.slice(0, taken).join())) taken--;
    const text = pieces.splice(0, taken).join();
    const id = find(text);
    if (id) chosen.add(id);
    else if (text.trim()) throw new InputError(`There is no sensor ${quoted(text.trim())}.`);
  }
  return chosen;
}
