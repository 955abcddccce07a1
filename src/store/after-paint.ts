/** Runs a step once the page as it is now has been painted. A hidden page paints nothing, and so does not wait. */
export function afterPaint(signal: AbortSignal, step: () => void): void {
  const inTurn = () => setTimeout(() => signal.aborted || step());
  if (document.hidden) inTurn();
  else requestAnimationFrame(inTurn);
}
