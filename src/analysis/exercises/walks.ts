import { isSameSet } from '../../collections/lists.ts';
import { firstFailure, follows } from '../../solver/questions.ts';
import { InputError } from '../../text/input-error.ts';
import { describeEdges, describeSet, type Outline, signatureOf } from '../classroom/outline.ts';
import type { Subject } from '../classroom/subject.ts';
import { type Exercise, refuseUnknown, walksIn } from './exercise.ts';
import type { AskOf } from './sheet.ts';
import { reportsOf, shortestWalkWith } from './signatures.ts';

const LONGEST_SIGNATURE = 50;

/** Where two signatures part, as what each has there, or null if they are the same. */
function parting(outline: Outline, first: string[][], second: string[][]) {
  const differs = first.findIndex((report, at) => !isSameSet(report, second[at] ?? []));
  const at = differs < 0 ? first.length : differs;
  if (at === first.length && at === second.length) return null;
  const inWords = (report?: string[]) => (report ? describeReport(outline, report) : 'nothing');
  return { number: at + 1, first: inWords(first[at]), second: inWords(second[at]) };
}

const eventsOf = ({ edges }: Outline) =>
  new Map([...edges.values()].flatMap(({ events }) => events.map(({ id, name }) => [id, name])));

function describeReport(outline: Outline, report: string[]): string {
  const names = eventsOf(outline);
  return `{${report.map((event) => names.get(event)).join(', ')}}`;
}

export function walkExercise(ask: AskOf<'walk'>, { outline }: Subject): Exercise {
  const { sensors, signature } = ask;
  if (signature.length > LONGEST_SIGNATURE)
    throw new InputError(`A signature may have at most ${LONGEST_SIGNATURE} reports.`);
  refuseUnknown(sensors, outline.sensors, 'sensor');
  refuseUnknown(signature.flat(), eventsOf(outline), 'event');
  return {
    prompt: 'Give a walk with this signature.',
    facts: [
      { term: 'Sensors', text: describeSet(outline, sensors) },
      { term: 'Signature', text: signature.map((report) => describeReport(outline, report)).join(' ') || 'ε' },
    ],
    itineraries: [],
    async faultIn(answer) {
      const [walk] = walksIn(answer, 1, outline);
      const apart = parting(outline, reportsOf(outline, walk!, sensors), signature);
      return (
        apart && `As report ${apart.number} the walk gives ${apart.first}, where the signature has ${apart.second}.`
      );
    },
    async solve() {
      const walk = shortestWalkWith(outline, ask);
      if (!walk) throw new InputError('No walk has this signature.');
      return { answer: { walks: [walk] }, lines: [describeEdges(outline, walk)] };
    },
  };
}

export function confusionExercise({ sensors, a, b }: AskOf<'confuse'>, subject: Subject): Exercise {
  const { outline } = subject;
  refuseUnknown(sensors, outline.sensors, 'sensor');
  refuseUnknown([a, b], outline.itineraries, 'routine');
  if (a === b) throw new InputError('The two routines must differ.');
  const prepared = subject.prepared.variant({ itineraries: [a, b].map(subject.itinerary), constraints: [] });
  const [nameA, nameB] = [a, b].map((id) => `“${outline.itineraries.get(id)}”`);
  const strayIn = async (first: string[], second: string[]) => {
    if (!(await follows(prepared, a, first))) return `The first walk does not follow ${nameA}.`;
    return (await follows(prepared, b, second)) ? null : `The second walk does not follow ${nameB}.`;
  };
  return {
    prompt: `Give two walks that these sensors confuse: one of ${nameA}, and one of ${nameB}.`,
    facts: [{ term: 'Sensors', text: describeSet(outline, sensors) }],
    itineraries: [a, b],
    async faultIn(answer) {
      const [first = [], second = []] = walksIn(answer, 2, outline);
      const stray = await strayIn(first, second);
      if (stray && (await strayIn(second, first))) return stray;
      const apart = parting(outline, reportsOf(outline, first, sensors), reportsOf(outline, second, sensors));
      return apart && `As report ${apart.number} the first walk gives ${apart.first}, and the second ${apart.second}.`;
    },
    async solve() {
      const failure = await firstFailure(prepared, [prepared.constraint({ kind: 'discriminate', a, b })], sensors);
      if (!failure) throw new InputError(`These sensors always tell ${nameA} from ${nameB}. Switch some off.`);
      const walks = [failure.witness.a, failure.witness.b!];
      const shared = `Both give ${signatureOf(outline, walks[0]!, sensors).join(' ') || 'ε'}`;
      return { answer: { walks }, lines: [...walks.map((walk) => describeEdges(outline, walk)), shared] };
    },
  };
}
