import { formatLength, parseLength } from '../../../plan/lengths.ts';
import { usePlanStore } from '../../../store/plan-store.ts';
import { ParsedField } from '../../../ui/ParsedField.tsx';

interface LengthFieldProps {
  label: string;
  hideLabel?: boolean;
  metres: number;
  onCommit(metres: number): void;
}

/** Shows a length in the plan's units, and reads one in any. */
export function LengthField({ metres, ...props }: LengthFieldProps) {
  const units = usePlanStore(({ plan }) => plan.units);
  return <ParsedField {...props} text={formatLength(metres, units)} parse={(text) => parseLength(text, units)} />;
}
