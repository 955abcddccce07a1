import { Clock } from 'lucide-react';
import { memo } from 'react';
import { dayRows } from '../../../analysis/day.ts';
import type { Judgement } from '../../../store/chosen-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { DayStrip } from '../../../ui/DayStrip.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { Select } from '../../../ui/Select.tsx';
import { PanelSection } from '../PanelSection.tsx';

const zoneName = (zone: string) => zone.replaceAll('_', ' ');

const setTimeZone = (zone: string) =>
  edit((draft) => {
    if (zone) draft.timeZone = zone;
    else delete draft.timeZone;
  });

/** The plan's times at a glance, and the clock that they are read on. A plan with none shows nothing. */
export function TheDay({ judgement: { plan, chosen } }: { judgement: Judgement }) {
  const sensors = chosen?.selection ?? plan.sensors.filter(({ use }) => use !== 'never').map(({ id }) => id);
  const rows = dayRows(plan, sensors);
  if (rows.length === 0) return null;
  return (
    <PanelSection title="The day" icon={Clock}>
      <DayStrip rows={rows} />
      <TimeZone chosen={plan.timeZone} />
    </PanelSection>
  );
}

/** There are some four hundred to list. */
const TimeZone = memo(function TimeZone({ chosen }: { chosen?: string }) {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zones = new Set([own, chosen ?? own, ...Intl.supportedValuesOf('timeZone')].sort());
  const options = [
    { value: '', label: `This device’s (${zoneName(own)})` },
    ...[...zones].map((value) => ({ value, label: zoneName(value) })),
  ];
  return (
    <Disclosure title="Time zone" note={chosen ? zoneName(chosen) : 'this device’s'}>
      <Select label="The home’s time zone" value={chosen ?? ''} options={options} onChange={setTimeZone} />
    </Disclosure>
  );
});
