import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom } from '../../../ui/Select.tsx';

const MEANINGS = {
  everyone: 'Not even someone who reads every report can be sure. This may rule out a sensor that an alert needs.',
  carer:
    'The carer gets only the alerts and the must-knows, and cannot be sure from those. ' +
    'The sensors may still record it, so whoever can log in to the hub can know more.',
};

type Audience = keyof typeof MEANINGS;

const AUDIENCES = optionsFrom<Audience>({ everyone: 'From everyone', carer: 'From the carer only' });

/** Who a secret is kept from, and what that gives up. */
export function KeptFromField({ value, onChange }: { value: Audience; onChange(value: Audience): void }) {
  return (
    <div className="field">
      <Segmented label="Kept from" value={value} options={AUDIENCES} onChange={onChange} />
      <p className="muted small">{MEANINGS[value]}</p>
    </div>
  );
}
