import { usePlanStore } from '../../store/plan-store.ts';
import { navigate } from '../../store/route.ts';
import { Button } from '../../ui/Button.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';

export function Story() {
  const story = usePlanStore((state) => state.plan.story);
  return (
    <div>
      {story && (
        <Disclosure title="The story" startsOpen>
          <p className="story muted small">{story}</p>
        </Disclosure>
      )}
      <Button variant="link" onPress={() => navigate('explain', 'story')}>
        New here? Follow Myra’s story
      </Button>
    </div>
  );
}
