import { useAnswer } from '../../store/answer-store.ts';
import { navigate } from '../../store/route.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { SolveStatus } from '../../ui/SolveStatus.tsx';

/** Says why the open plan has no sensors to show, and where to go next. */
export function NoSensors() {
  const answer = useAnswer();
  if (!answer) return <SolveStatus />;
  if (answer.status === 'optimal') return null;
  const isConflict = answer.status === 'infeasible';
  return (
    <Callout>
      <p>
        {isConflict ? 'No set of sensors can keep all of these wishes, so nothing is promised yet.' : answer.message}
      </p>
      <Button variant="link" onPress={() => (isConflict ? navigate('explain', 'trade-offs') : navigate('design'))}>
        {isConflict ? 'Choose between them' : 'Go to Design'}
      </Button>
    </Callout>
  );
}
