import { ArrowLeft, Printer } from 'lucide-react';
import { useMemo } from 'react';
import { describeChosen } from '../../analysis/agreement.ts';
import { carersCopy, copyShowsSecretRule, SECRET_RULE_SHOWS } from '../../analysis/explain/carers-copy.ts';
import { metWishes } from '../../analysis/standings.ts';
import { warningsAbout } from '../../plan/drawing-warnings.ts';
import { type Judgement, useJudgement, useReasons, useStandings } from '../../store/chosen-store.ts';
import { usePlanStore } from '../../store/plan-store.ts';
import { navigate, useRoute } from '../../store/route.ts';
import { useTask } from '../../store/use-task.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout, Pending } from '../../ui/Callout.tsx';
import { CountingOffer } from '../../ui/CountingOffer.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { optionsFrom } from '../../ui/Select.tsx';
import { Agreement, type AgreementProps } from './Agreement.tsx';
import { NoSensors } from './ExplainPage.tsx';
import { useChosenScenario, useShown } from './use-scenario.ts';
import './summary.css';

const COPIES = optionsFrom({ resident: 'The resident’s agreement', carer: 'The carer’s copy' });

/** What was agreed, to print and sign. */
export function Summary() {
  const judgement = useJudgement();
  const { plan, chosen, standings } = judgement;
  const isForCarer = useRoute((route) => route.path[1] === 'carer') || plan.copyFor !== undefined;
  const [whole, copy] = [useWholeAgreement(judgement), useCarersAgreement(judgement, isForCarer)];
  const { agreement, error } = isForCarer ? copy : whole;
  return (
    <div className="explain explain-sheet">
      <div className="row summary-actions">
        <Button icon={ArrowLeft} onPress={() => navigate('explain')}>
          Back
        </Button>
        {!plan.copyFor && (
          <Segmented
            label="Whose copy"
            value={isForCarer ? 'carer' : 'resident'}
            options={COPIES}
            onChange={(whose) => navigate('explain', 'summary', whose)}
          />
        )}
        <Button variant="primary" icon={Printer} isDisabled={!agreement} onPress={() => print()}>
          Print or save as PDF
        </Button>
        {!plan.copyFor && <CountingOffer standings={[...standings.values()]} />}
        {isForCarer && copyShowsSecretRule(plan) && <Callout>{SECRET_RULE_SHOWS}</Callout>}
      </div>
      <article className="summary">
        {!chosen && <NoSensors />}
        {chosen && (agreement ? <Agreement {...agreement} /> : <Pending error={error ?? judgement.error} />)}
      </article>
    </div>
  );
}

interface Readied {
  agreement: AgreementProps | null;
  error?: string;
}

function useWholeAgreement(judgement: Judgement): Readied {
  const plan = usePlanStore((state) => state.settled);
  const { chosen, standings } = judgement;
  const knowledge = useShown(useChosenScenario())?.knowledge;
  const reasons = useReasons(judgement);
  if (!chosen || !knowledge?.value || !reasons.value)
    return { agreement: null, error: knowledge?.error ?? reasons.error };
  return {
    agreement: {
      plan,
      selection: chosen.selection,
      standings,
      whoseSet: describeChosen(plan, chosen),
      warnings: warningsAbout(plan, chosen.selection),
      forResident: { knowledge: knowledge.value, reasons: reasons.value },
    },
  };
}

/** It is judged afresh from the carer's copy of the plan, so that no sentence about it can name a secret. */
function useCarersAgreement({ chosen, standings, isComplete }: Judgement, isWanted: boolean): Readied {
  const whole = usePlanStore((state) => state.settled);
  const plan = useMemo(
    () => carersCopy(whole, chosen?.selection ?? [], metWishes(standings)),
    [whole, chosen, standings],
  );
  const selection = useMemo(() => plan.sensors.map(({ id }) => id), [plan]);
  const isReady = isWanted && isComplete && chosen !== null;
  const verdicts = useTask('judgeSelection', isReady ? [plan, selection] : null);
  const judged = useStandings(plan, isReady ? selection : null, verdicts.value);
  if (!isReady || !judged.isComplete) return { agreement: null, error: verdicts.error ?? judged.error };
  // The guesses stay out of the copy, but the carer should hear that there are some.
  const warnings = warningsAbout({ ...plan, doubts: whole.doubts }, selection);
  return {
    agreement: { plan, selection, standings: judged.standings, whoseSet: describeChosen(whole, chosen), warnings },
  };
}
