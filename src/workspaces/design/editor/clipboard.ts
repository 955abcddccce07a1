// Copies go on the system's clipboard as JSON, so that they reach other tabs and windows.

import { type Clipping, copyItems, paste } from '../../../plan/edits/clipboard.ts';
import type { ItemRef } from '../../../plan/plan.ts';
import { reveal, select, useEditor } from '../../../store/editor-store.ts';
import { attempt, notify } from '../../../store/notices.ts';
import { currentPlan, editFor } from '../../../store/plan-store.ts';

const FORMAT = 'discreet-clipping';

/** The last copy made in any open tab. A menu has no paste event, and reading the clipboard needs permission. */
let latest: { text: string; own?: Clipping } | undefined;

const tabs = new BroadcastChannel(FORMAT);
tabs.onmessage = ({ data }) => {
  latest = { text: String(data) };
};

export function copy(items: readonly ItemRef[]): void {
  const own = copyItems(currentPlan(), items);
  latest = { text: JSON.stringify({ format: FORMAT, ...own }), own };
  tabs.postMessage(latest.text);
  void navigator.clipboard?.writeText(latest.text).catch(() => {});
}

export function pasteHere(clipping: Clipping): void {
  const added = editFor((plan) => paste(plan, useEditor.getState().floor, clipping));
  if (!added) return;
  reveal(added[0]!);
  select(added);
}

const isClipping = (text: string) => text.slice(0, 100).includes(`"${FORMAT}"`);

/** Pastes the clipboard's text if that is a copy of ours, and otherwise the latest copy known. */
export async function pasteText(pasted?: string): Promise<void> {
  const offered = pasted ?? latest?.text ?? (await navigator.clipboard?.readText().catch(() => '')) ?? '';
  const text = isClipping(offered) ? offered : latest?.text;
  if (text === undefined) notify('Nothing to paste. Copy rooms, doors or sensors first, here or in another tab.');
  else if (latest?.own && text === latest.text) pasteHere(latest.own);
  else
    await attempt(async () => {
      const { readClipping } = await import('../../../files/clipping-text.ts');
      pasteHere(readClipping(text, currentPlan(), useEditor.getState().floor));
    });
}
