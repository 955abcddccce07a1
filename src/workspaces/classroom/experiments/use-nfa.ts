import { useMemo } from 'react';
import type { NamedNfa } from '../../../analysis/classroom/named-nfa.ts';
import { readNfaText } from '../../../files/graphs/nfa-text.ts';
import { InputError } from '../../../plan/input-error.ts';

/** The automaton that a text stands for, or why it stands for none. */
export function useNfa(text: string): { nfa?: NamedNfa; refusal?: string } {
  return useMemo(() => {
    try {
      return { nfa: readNfaText(text) };
    } catch (error) {
      if (error instanceof InputError) return { refusal: error.message };
      throw error;
    }
  }, [text]);
}
