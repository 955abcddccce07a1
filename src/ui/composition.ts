/** The code of a key that an input method has taken. Safari ends the composition first, so only this tells there. */
const TAKEN_BY_IME = 229;

/** While a word is being composed, Enter, Escape and the arrows belong to the input method. No handler hears of them. */
export function leaveKeysToInputMethod(): void {
  const hold = (event: KeyboardEvent) => {
    if (event.isComposing || event.keyCode === TAKEN_BY_IME) event.stopImmediatePropagation();
  };
  window.addEventListener('keydown', hold, { capture: true });
}
