import { edit, usePlanStore } from '../../../store/plan-store.ts';
import { unknownFieldWarnings } from '../../../text/unknown-fields.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';

/** What the plan's file held that the answer does not heed. Dismissing it is an edit, so it can be undone. */
export function UnknownFields() {
  const unknownFields = usePlanStore(({ plan }) => plan.unknownFields);
  const warnings = unknownFieldWarnings({ unknownFields });
  if (warnings.length === 0) return null;
  return (
    <Callout>
      <div className="stack">
        {warnings.map((warning) => (
          <p key={warning}>{warning}</p>
        ))}
      </div>
      <Button variant="link" onPress={() => edit((plan) => delete plan.unknownFields)}>
        Dismiss, and drop what was ignored
      </Button>
    </Callout>
  );
}
