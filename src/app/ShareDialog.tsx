import { Copy } from 'lucide-react';
import { useMemo, useState } from 'react';
import { describeChosen } from '../analysis/agreement.ts';
import { carersCopy, copyShowsSecretRule, SECRET_RULE_SHOWS } from '../analysis/explain/carers-copy.ts';
import { metWishes } from '../analysis/standings.ts';
import { writePlan } from '../files/plan-file.ts';
import type { Plan } from '../plan/plan.ts';
import { type Judgement, useJudgement } from '../store/chosen-store.ts';
import { usePlanStore } from '../store/plan-store.ts';
import { useRoute, WORKSPACES } from '../store/route.ts';
import { useTask } from '../store/use-task.ts';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/Callout.tsx';
import { download } from '../ui/device-files.ts';
import { LinkField } from '../ui/LinkField.tsx';
import { addressOfPage, copyLink, isLocalPage, SAFE_LINK_LENGTH } from '../ui/links.ts';
import { Modal } from '../ui/Modal.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { optionsFrom } from '../ui/Select.tsx';
import { saveAsFile } from './file-commands.ts';

const READERS = optionsFrom({ planner: 'The whole plan', carer: 'A carer’s copy' });

export function ShareDialog({ onClose }: { onClose(): void }) {
  const plan = usePlanStore((state) => state.settled);
  const judgement = useJudgement();
  const { chosen, standings, isComplete } = judgement;
  const route = useRoute();
  const [workspace, setWorkspace] = useState(route.workspace);
  const [isForCarer, setForCarer] = useState(plan.copyFor !== undefined || route.path.includes('carer'));
  const carers = useMemo(
    () => (chosen && isComplete ? carersCopy(plan, chosen.selection, metWishes(standings)) : null),
    [plan, chosen, isComplete, standings],
  );
  const shared = isForCarer ? carers : plan;
  const { value: packed, error } = useTask('packPlan', shared && [shared]);
  const view = isForCarer ? 'explain' : [workspace, ...(workspace === route.workspace ? route.path : [])].join('/');
  const link = packed && `${addressOfPage()}#view=${view}&plan=${packed}`;

  const saveCopy = () =>
    carers && download(`${carers.name}, carer’s copy`, 'discreet.json', writePlan(carers), 'application/json');

  return (
    <Modal title="Share a link" onClose={onClose}>
      {!plan.copyFor && (
        <Segmented
          label="What to share"
          value={isForCarer ? 'carer' : 'planner'}
          options={READERS}
          onChange={(reader) => setForCarer(reader === 'carer')}
        />
      )}
      {isForCarer ? (
        <AboutCarersCopy plan={plan} judgement={judgement} />
      ) : (
        <>
          <Callout>
            Whoever has the link can see this home, its routines and what must stay private. It cannot be taken back.
          </Callout>
          <div className="field">
            <span className="field-label">Opens in</span>
            <Segmented label="Opens in" value={workspace} options={optionsFrom(WORKSPACES)} onChange={setWorkspace} />
          </div>
        </>
      )}
      <LinkField label="Link" link={link} />
      <p className="muted small">
        The plan is packed into the link itself, and no server sees it. The link leaves out traced pictures and any
        later changes.{!isForCarer && ' A saved file holds everything.'}
      </p>
      {chosen?.by === 'user' && !isForCarer && (
        <Callout>A link or a file shows Discreet’s best set, and not the set that you are trying.</Callout>
      )}
      {error && <Callout>The link could not be made. {error}</Callout>}
      {isLocalPage() && (
        <p className="muted small">This link works on this computer only. To send the plan elsewhere, save a file.</p>
      )}
      {link && link.length > SAFE_LINK_LENGTH && (
        <Callout>This link is long, and some programs may cut it short. A file is safer.</Callout>
      )}
      <div className="modal-actions">
        <Button icon={saveAsFile.icon} isDisabled={!shared} onPress={isForCarer ? saveCopy : saveAsFile.run}>
          {isForCarer ? 'Save the carer’s copy as a file' : saveAsFile.label}
        </Button>
        <Button variant="primary" icon={Copy} isDisabled={!link} onPress={() => link && copyLink(link)}>
          Copy the link
        </Button>
      </div>
    </Modal>
  );
}

function AboutCarersCopy({ plan, judgement: { chosen, error } }: { plan: Plan; judgement: Judgement }) {
  if (!chosen)
    return <Callout>A carer’s copy fixes the sensors, so it can be made once the plan has an answer.</Callout>;
  return (
    <>
      <p>
        It holds the home, the alerts and must-knows, and these sensors alone ({describeChosen(plan, chosen)}). It
        leaves out what must stay private, and the story. The names of rooms stay, so check that none gives a secret
        away.
      </p>
      {copyShowsSecretRule(plan) && <Callout>{SECRET_RULE_SHOWS}</Callout>}
      {(plan.doubts.length > 0 || !!plan.unknownFields?.length) && (
        <Callout>
          The carer will not be warned of this plan’s unreviewed guesses or unknown fields. Deal with them in Design
          first.
        </Callout>
      )}
      {error && <Callout>{error}</Callout>}
    </>
  );
}
