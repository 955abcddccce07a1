import { useMemo } from 'react';
import type { NamedNfa } from '../../../analysis/classroom/named-nfa.ts';
import { readNfaText } from '../../../files/graphs/nfa-text.ts';
import { tried } from '../../../plan/input-error.ts';

/** The automaton that a text stands for, or why it stands for none. */
export function useNfa(text: string): { nfa?: NamedNfa; refusal?: string } {
  const { value: nfa, refusal } = useMemo(() => tried(() => readNfaText(text)), [text]);
  return { nfa, refusal };
}
