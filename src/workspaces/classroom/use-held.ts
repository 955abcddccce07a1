import { useState } from 'react';

/** The value, or while there is none the last one, so that a picture does not blink. Never use it for a verdict. */
export function useHeld<Value>(value: Value | undefined): Value | undefined {
  const [held, setHeld] = useState(value);
  if (value !== undefined && value !== held) setHeld(value);
  return value ?? held;
}
