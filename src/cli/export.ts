import { exportPackage } from '../files/home-assistant/package.ts';
import { openFitted, type SelectionFlags } from './selection.ts';
import { printWarnings } from './terminal.ts';

export async function exportCommand(path: string, flags: SelectionFlags & { notify?: string; card?: boolean }) {
  const { plan, selection } = await openFitted(path, flags);
  const { yaml, card, warnings } = await exportPackage(plan, selection, flags.notify, {});
  process.stdout.write(flags.card ? card : yaml);
  printWarnings(warnings);
}
