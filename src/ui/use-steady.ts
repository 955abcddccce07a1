import { useMemo } from 'react';

/** A copy of some plain data, which stays the same object for as long as the data says the same. */
export function useSteady<Value>(value: Value): Value {
  const text = JSON.stringify(value);
  return useMemo(() => JSON.parse(text), [text]);
}
