import { X } from 'lucide-react';
import { describeWalk } from '../../plan/walks.ts';
import { reportsOfWalk } from '../../sensing/reports.ts';
import { useQuestion } from '../../store/answer-store.ts';
import { IconButton } from '../../ui/Button.tsx';
import { ReportList } from '../../ui/ReportList.tsx';
import { Stepper, type StepperProps } from '../../ui/Stepper.tsx';
import { type Showing, stopPlaying, useDesign } from './design-store.ts';

interface PlaybackProps {
  showing: Showing;
  /** The sensors whose reports are listed. */
  selection: string[] | null;
  stepper?: StepperProps;
}

/** Says in words what is being played on the plan. */
export function Playback({ showing: { message, walks }, selection, stepper }: PlaybackProps) {
  const plan = useQuestion();
  const isEditing = useDesign((state) => state.isEditingRoutine);
  return (
    <section className="playback" aria-label="Playing on the plan">
      <div className="playback-head">
        <p role="status">{message}</p>
        {stepper && <Stepper {...stepper} />}
        {!isEditing && <IconButton icon={X} label="Stop playing" onPress={stopPlaying} />}
      </div>
      <div className="playback-walks small">
        {walks.map(({ name, walk, tone }) => (
          <div key={tone} className={`playback-walk playback-${tone}`}>
            <p>
              <strong>{name}:</strong> {describeWalk(plan, walk)}
            </p>
            {selection && <ReportList plan={plan} moves={reportsOfWalk(plan, walk, selection)} />}
          </div>
        ))}
      </div>
    </section>
  );
}
