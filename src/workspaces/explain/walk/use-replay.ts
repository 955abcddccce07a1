import { useEffect, useState } from 'react';
import type { Walk } from '../../../plan/moves.ts';
import { useAnswerStore } from '../../../store/answer-store.ts';
import { useReducedMotion } from '../../../ui/use-media.ts';
import { useExplain } from '../explain-store.ts';

const MOVE_MS = 1000;

/** Gives a function that takes the resident along a walk, a move at a time. Null, or an edit to the plan, stops it. */
export function useReplay(): (walk: Walk | null) => void {
  const [script, setScript] = useState<Walk | null>(null);
  const isStill = useReducedMotion();
  useEffect(() => useAnswerStore.subscribe((now, before) => now.question !== before.question && setScript(null)), []);
  useEffect(() => {
    if (!script) return;
    let done = isStill ? script.length : 0;
    const advance = () => {
      useExplain.setState({ walk: script.slice(0, done) });
      if (done++ === script.length) setScript(null);
    };
    advance();
    const timer = setInterval(advance, MOVE_MS);
    return () => clearInterval(timer);
  }, [script, isStill]);
  return setScript;
}
