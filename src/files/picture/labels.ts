import { lowest } from '../../collections/lists.ts';
import { contains, innermostPoint, type Polygon } from '../../plan/geometry/polygons.ts';
import { distance, plus, turnedAbout } from '../../plan/geometry/vectors.ts';
import type { Background, Point } from '../../plan/plan.ts';
import { capitalised } from '../../text/words.ts';
import { withoutMeasurements } from '../drafting/vocabulary.ts';

/** A line of text on a page. Lengths are shares of the page's width. */
export interface Label {
  text: string;
  /** Its middle, from the page's middle. */
  at: Point;
  /** The height of its letters. */
  size: number;
}

const LONGEST_NAME = 40;
/** Such as 12'3 x 8'6", whose inches may have no mark. */
const FEET = /\d+ ?['′’] ?-? ?(?:\d+(?: ?(?:["″”]|''))?)?/g;
/** What stands between and after measurements. */
const FILLER = /(?<=^|\s)(?:[x×]|max|min|approx)\.?(?=\s|$)/gi;

const wordsOf = (text: string) =>
  withoutMeasurements(withoutMeasurements(text.replace(FEET, ' ')).replace(FILLER, ' '));

/** The name that is written in an outline: of its largest words, those nearest its middle, with any lines they run on to. */
export function nameAmong(
  labels: Label[],
  { centre, width, rotation }: Background,
  outline: Polygon,
): string | undefined {
  const onPlan = ({ at }: Label) => turnedAbout(plus(centre, at, width), centre, rotation);
  const inside = labels
    .filter((label) => contains(outline, onPlan(label)))
    .map((label) => ({ ...label, text: wordsOf(label.text) }))
    .filter(({ text }) => /\p{L}.*\p{L}|\p{Ideographic}/u.test(text) && text.length <= LONGEST_NAME);
  const largest = inside.filter(({ size }) => inside.every((other) => other.size < 1.1 * size));
  const nearest = lowest(largest, (label) => distance(onPlan(label), innermostPoint(outline).at));
  if (!nearest) return undefined;
  const lines = new Set([nearest]);
  for (const line of lines)
    for (const other of largest) if (distance(line.at, other.at) < 1.8 * line.size) lines.add(other);
  const whole = largest.flatMap((line) => (lines.has(line) ? line.text : [])).join(' ');
  const name = (whole.length > LONGEST_NAME ? nearest.text : whole).replace(/ ?\/ ?/g, '/');
  // Estate agents write in capitals, but "WC" stays so.
  return name.length > 3 && name === name.toUpperCase() ? capitalised(name.toLowerCase()) : name;
}
