import { exportPackage, type HubPackage } from '../files/home-assistant/package.ts';
import type { Plan } from '../plan/plan.ts';
import { withoutIsolates } from '../text/direction.ts';
import { fittedIn } from './fitted.ts';

export type { HubPackage };

export interface ExportOptions {
  /** Ids, in place of the plan's answer. */
  sensors?: string[];
  /** The service that gets the alerts, such as `notify.mobile_app_anns_phone`. */
  notify?: string;
  signal?: AbortSignal;
}

/** Makes the monitor into a Home Assistant package. Throws an `InputError` that names what is wrong. */
export async function exportHomeAssistant(
  plan: Plan,
  { sensors, notify, signal }: ExportOptions = {},
): Promise<HubPackage> {
  const made = await exportPackage(plan, await fittedIn(plan, sensors, signal), notify, { signal });
  return { ...made, warnings: made.warnings.map(withoutIsolates) };
}
