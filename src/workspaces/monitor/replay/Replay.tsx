import { FileUp, X } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { guessMatches } from '../../../monitor/matching.ts';
import { attempt } from '../../../store/notices.ts';
import { useTask } from '../../../store/use-task.ts';
import { isolated } from '../../../text/direction.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { pickFile, useDroppedFiles } from '../../../ui/device-files.ts';
import type { DateQuestion } from '../../../worker/replay-task.ts';
import type { TabProps } from '../tab.ts';
import { changeLog, closeLog, type OpenLog, openLog, useLogStore } from './log-store.ts';
import { MatchTable } from './MatchTable.tsx';
import { Results } from './Results.tsx';
import './replay.css';

const chooseLog = () =>
  attempt(async () => {
    const file = await pickFile();
    if (file) openLog(file);
  });

export function Replay(props: TabProps) {
  const log = useLogStore((state) => state.log);
  useDroppedFiles(([file]) => openLog(file));
  if (log) return <LogView {...props} log={log} />;
  return (
    <div className="replay-drop stack">
      <h2>See what the monitor would have said</h2>
      <p>Drop a log from the home’s sensors here, to get its alerts and to check the plan against the real home.</p>
      <div>
        <Button variant="primary" icon={FileUp} onPress={chooseLog}>
          Choose a log
        </Button>
      </div>
      <p className="muted small">
        In Home Assistant, open History, pick the sensors and choose Download data. A spreadsheet saved as CSV, with a
        time, a sensor and a state in each row, also works. The log stays on this device, and is never saved.
      </p>
    </div>
  );
}

function LogView({ plan, chosen: { selection }, log }: TabProps & { log: OpenLog }) {
  const { file, dates, entities, declined, isRaw } = log;
  const guesses = useMemo(
    () => guessMatches(plan, selection, entities?.filter((entity) => !declined.includes(entity)) ?? []),
    [plan, selection, entities, declined],
  );
  // No answer is shown that rests on a guess.
  const isMatched = guesses.size === 0;
  const { value, error, share } = useTask('replayForPage', isMatched ? [file, plan, selection, dates, isRaw] : null);
  const replayed = value && 'entities' in value ? value : undefined;
  const [time, setTime] = useState<number | null>(null);
  useEffect(() => {
    if (replayed && !entities) changeLog({ entities: replayed.entities });
  }, [replayed, entities]);

  return (
    <>
      <div className="replay-file">
        <h2>{isolated(file.name)}</h2>
        <Button icon={FileUp} onPress={chooseLog}>
          Choose another log
        </Button>
        <Button variant="quiet" icon={X} onPress={closeLog}>
          Close the log
        </Button>
      </div>
      {entities && (
        <MatchTable plan={plan} selection={selection} entities={entities} guesses={guesses} declined={declined} />
      )}
      {entities && isMatched && (
        <Checkbox checked={isRaw} onChange={(checked) => changeLog({ isRaw: checked })}>
          Show raw rows. <span className="muted">They may reveal what is meant to be kept from a carer.</span>
        </Checkbox>
      )}
      {error && (
        <div role="alert">
          <Callout>{error}</Callout>
        </div>
      )}
      {value && 'question' in value && <AskAboutDates {...value} />}
      {isMatched && !value && !error && (
        <div className="card replay-progress">
          <progress aria-label="Replaying the log" value={share} />
          <span className="muted">Replaying the log…</span>
          <Button onPress={() => (isRaw ? changeLog({ isRaw: false }) : closeLog())}>Cancel</Button>
        </div>
      )}
      {entities && replayed && <Results plan={plan} replayed={replayed} time={time} onTime={setTime} />}
    </>
  );
}

function AskAboutDates({ question, readings }: DateQuestion) {
  return (
    <section className="card">
      <h3>{question}</h3>
      <div className="row">
        {readings.map(({ order, text }) => (
          <Button key={order} onPress={() => changeLog({ dates: order })}>
            {text}
          </Button>
        ))}
      </div>
    </section>
  );
}
