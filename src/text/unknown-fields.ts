import { groupBy } from '../collections/lists.ts';
import { countOf, quoted } from './words.ts';

/** A field of a file that Discreet does not know. It plays no part in an answer, and is kept until it is dismissed. */
export interface UnknownField {
  name: string;
  /** What held it, in words. Empty at the top of the file. */
  holder: string;
  /** What it held, as JSON. */
  value?: string;
  /** The known field that it seems to stand for. */
  likely?: string;
  /** The field was written more than once, and it is the earlier values that were ignored. */
  repeated?: boolean;
}

const MOST_SENTENCES = 5;
const MOST_NAMED = 30;

/** One sentence for each name. Likely slips come first, as those can change an answer. */
export function unknownFieldWarnings({ unknownFields = [] }: { unknownFields?: readonly UnknownField[] }): string[] {
  const alike = [
    ...groupBy(unknownFields, ({ name, likely, repeated }) => JSON.stringify([name, likely, repeated])).values(),
  ];
  const isSlip = ([field]: UnknownField[]) => Number(Boolean(field?.likely || field?.repeated));
  const slipsFirst = alike.sort((a, b) => isSlip(b) - isSlip(a));
  const sentences = slipsFirst.slice(0, MOST_SENTENCES).map((fields) => {
    const { name, holder, likely, repeated } = fields[0]!;
    const others = fields.length > 1 ? ` (and in ${countOf(fields.length - 1, 'more place')})` : '';
    const guess = likely ? ` Did you mean ${quoted(likely)}? That could change the answer.` : '';
    const field = `The file’s field ${quoted(name)}${holder && ` of ${holder}`}${others}`;
    if (repeated)
      return `${field} is written more than once. Only its last value was used, which could change the answer.`;
    return `${field} is unknown, and was ignored.${guess}`;
  });
  const rest = slipsFirst.slice(MOST_SENTENCES).map((fields) => quoted(fields[0]!.name));
  if (rest.length === 0) return sentences;
  const unnamed = rest.length > MOST_NAMED ? ` and ${countOf(rest.length - MOST_NAMED, 'other')}` : '';
  return [...sentences, `Also unknown, and ignored: ${rest.slice(0, MOST_NAMED).join(', ')}${unnamed}.`];
}
