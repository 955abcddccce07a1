import {
  type RefObject,
  startTransition,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { obtain } from '../collections/caches.ts';
import { afterPaint } from '../store/after-paint.ts';

/** The value of the last render, for a gesture that outlives the render in which it began. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}

/** A copy of some plain data, which stays the same object for as long as the data says the same. */
export function useSteady<Value>(value: Value): Value {
  const text = JSON.stringify(value);
  return useMemo(() => JSON.parse(text), [text]);
}

/** A position in something that can be stepped through. It goes back to `first` when that thing is replaced. */
export function useStep(through: unknown, first = 0): [number, (step: number) => void] {
  const [position, setPosition] = useState({ through, step: first });
  return [position.through === through ? position.step : first, (step) => setPosition({ through, step })];
}

const mediaLists = new Map<string, MediaQueryList>();

/** Makes a hook that tells whether a media query matches. */
function mediaHook(query: string): () => boolean {
  const list = () => obtain(mediaLists, query, () => matchMedia(query));
  const subscribe = (onChange: () => void) => {
    list().addEventListener('change', onChange);
    return () => list().removeEventListener('change', onChange);
  };
  return () => useSyncExternalStore(subscribe, () => list().matches);
}

export const useDark = mediaHook('(prefers-color-scheme: dark)');
/** Whether the main pointer is a finger, so that there may be no keys to hold. */
export const useTouch = mediaHook('(pointer: coarse)');
export const useReducedMotion = mediaHook('(prefers-reduced-motion: reduce)');

/** The value, or while there is none the last one, so that a picture does not blink. Never use it for a verdict. */
export function useHeld<Value>(value: Value | undefined): Value | undefined {
  const [held, setHeld] = useState(value);
  if (value !== undefined && value !== held) setHeld(value);
  return value ?? held;
}

/** The value, a frame late, for a view that must not hold up the rest. Never use it for a verdict. */
export function useAfterPaint<Value>(value: Value): Value {
  const [late, setLate] = useState(value);
  useEffect(() => {
    const waiting = new AbortController();
    afterPaint(waiting.signal, () => startTransition(() => setLate(value)));
    return () => waiting.abort();
  }, [value]);
  return late;
}
