import { wordOutside } from '../../automata/inclusion.ts';
import { SILENT } from '../../automata/nfa.ts';
import { Pacer, STATE_BUDGET } from '../../solver/pacer.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { InputError } from '../../text/input-error.ts';
import { acceptsWord, type NamedNfa, numbered, symbolsOfNfa } from '../classroom/named-nfa.ts';
import { readNfaText, readWord } from '../classroom/nfa-text.ts';
import type { Exercise } from './exercise.ts';
import type { AskOf } from './sheet.ts';

const alphabetOf = (a: NamedNfa, b: NamedNfa) => [...new Set([a, b].flatMap(symbolsOfNfa))].sort();

/** A short word that `a` accepts and `b` does not, if there is one. */
export async function wordOnlyOf(a: NamedNfa, b: NamedNfa, run: RunOptions): Promise<string[] | null> {
  const alphabet = alphabetOf(a, b);
  const labelsOf = (symbol: string) => [alphabet.indexOf(symbol) + 1];
  const [smaller, bigger] = [numbered(a, labelsOf), numbered(b, labelsOf)];
  const pacer = new Pacer(run.signal, run.timeLimit);
  const path = await pacer.finish(wordOutside(smaller, bigger), run.stateBudget ?? STATE_BUDGET);
  return path?.flatMap((arc) => (smaller.symbol[arc] === SILENT ? [] : alphabet[smaller.symbol[arc]! - 1]!)) ?? null;
}

function describeWord(word: string[]): string {
  if (word.length > 40) return 'this word';
  return word.length > 0 ? `“${word.join(' ')}”` : 'the empty word';
}

export function inclusionExercise(ask: AskOf<'inclusion'>, run: RunOptions): Exercise {
  const [a, b] = [readNfaText(ask.a), readNfaText(ask.b)];
  return {
    prompt: 'Is L(A) included in L(B)? If not, give a word that shows it.',
    facts: [],
    itineraries: [],
    async faultIn({ included, word: text = '' }) {
      if (included === undefined) throw new InputError('Say whether it is included.');
      if (included) {
        const witness = await wordOnlyOf(a, b, run);
        return witness && `A accepts ${describeWord(witness)}, and B does not.`;
      }
      const word = readWord(text, alphabetOf(a, b));
      if (!acceptsWord(a, word)) return `A does not accept ${describeWord(word)}.`;
      return acceptsWord(b, word) ? `B accepts ${describeWord(word)} too.` : null;
    },
    async solve() {
      const word = await wordOnlyOf(a, b, run);
      if (!word) return { answer: { included: true }, lines: ['Yes: B accepts every word of A.'] };
      const shown = word.length > 0 ? `“${word.join(' ')}”` : describeWord(word);
      return { answer: { included: false, word: word.join(' ') }, lines: [`No: A accepts ${shown}, and B does not.`] };
    },
  };
}
