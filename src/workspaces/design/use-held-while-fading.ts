import { useIsFading } from '../../store/answer-store.ts';
import { useHeld } from '../../ui/hooks.ts';

/** The value as it was before an edit, for as long as the last answer fades. Never use it for a verdict. */
export const useHeldWhileFading = <Value extends {}>(value: Value): Value =>
  useHeld(useIsFading() ? undefined : value) ?? value;
