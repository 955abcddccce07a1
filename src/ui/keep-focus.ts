/** Long enough for a closing menu or dialog to hand the focus back itself. */
const GRACE_MS = 120;

/** When the control that has the focus is removed, the nearest thing around it takes the focus, and not the page's top. */
export function keepFocusNearby(root: HTMLElement): void {
  let trail: HTMLElement[] = [];
  root.addEventListener('focusin', (event) => {
    const path = event.composedPath().filter((target) => target instanceof HTMLElement);
    if (path[0]?.closest('main')) trail = path;
  });

  function recover(): void {
    const heir = trail.find((element) => element.isConnected);
    if (!heir || heir === trail[0] || document.activeElement !== document.body) return;
    if (!heir.hasAttribute('tabindex')) {
      heir.tabIndex = -1;
      heir.addEventListener('blur', () => heir.removeAttribute('tabindex'), { once: true });
    }
    heir.focus({ preventScroll: true });
  }
  const watcher = new MutationObserver(() => trail[0]?.isConnected === false && setTimeout(recover, GRACE_MS));
  watcher.observe(root, { childList: true, subtree: true });
}
