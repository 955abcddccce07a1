import { useEffect, useState } from 'react';
import type { Plan } from '../../../plan/plan.ts';
import { fetchExample } from '../../../store/examples.ts';
import { messageOf } from '../../../store/notices.ts';
import { useTask } from '../../../store/use-task.ts';
import type { PlanLesson } from './syllabus.ts';

/** A lesson's plan and its outline, once they are ready. Each caller gets a copy of an example to itself. */
export function useHome({ home }: PlanLesson) {
  const [fetched, setFetched] = useState<{ file?: string; plan?: Plan; failure?: string }>({});
  useEffect(() => {
    if (typeof home !== 'string') return;
    fetchExample(home).then(
      ({ plan }) => setFetched({ file: home, plan }),
      (error) => setFetched({ file: home, failure: messageOf(error) }),
    );
  }, [home]);
  const { plan, failure } = typeof home !== 'string' ? { plan: home } : fetched.file === home ? fetched : {};
  const { value: outline, error } = useTask('outlineOf', plan ? [plan] : null);
  return { plan, outline, error: failure ?? error };
}
