import type { ReactNode } from 'react';
import { flush, useSaveState } from '../store/autosave.ts';
import { usePlanStore } from '../store/plan-store.ts';
import { holdLink, navigate, useHeldLink, useRoute } from '../store/route.ts';
import { Button } from '../ui/Button.tsx';
import { saveAsFile } from './file-commands.ts';
import { update, useIsUpdateOffered } from './updates.ts';

/** Bars across the page, each of which stays until it has been dealt with. */
export function Banners() {
  const whyUnsaved = useSaveState((state) => (state.status === 'failed' ? state.message : null));
  const { link } = useHeldLink();
  const isUpdateOffered = useIsUpdateOffered();
  const isCopy = usePlanStore((state) => state.plan.copyFor !== undefined);
  const isExplaining = useRoute((route) => route.workspace === 'explain');
  return (
    <>
      {isCopy && !isExplaining && (
        <Banner
          tone="info"
          heading="This is a carer’s copy."
          detail="Anything private is left out, so no change to its sensors can be checked here."
        >
          <Button onPress={() => navigate('explain')}>Back to Explain</Button>
        </Banner>
      )}
      {whyUnsaved !== null && (
        <Banner heading="Your latest changes are not saved." detail={whyUnsaved}>
          <Button icon={saveAsFile.icon} onPress={saveAsFile.run}>
            Download the plan
          </Button>
          <Button onPress={flush}>Try again</Button>
        </Banner>
      )}
      {link && (
        <Banner heading="The shared plan was not opened." detail={`${link.refusal} The link stays in the address.`}>
          <Button onPress={() => holdLink(null)}>Forget the link</Button>
        </Banner>
      )}
      {isUpdateOffered && (
        <Banner tone="info" heading="A new version of Discreet is ready." detail="Updating reloads the page.">
          <Button variant="primary" onPress={update}>
            Update
          </Button>
          <Button onPress={() => useIsUpdateOffered.setState(false)}>Later</Button>
        </Banner>
      )}
    </>
  );
}

interface BannerProps {
  tone?: 'warning' | 'info';
  heading: string;
  detail: string;
  children: ReactNode;
}

function Banner({ tone = 'warning', heading, detail, children }: BannerProps) {
  return (
    <div className={`banner banner-${tone} row`} role={tone === 'warning' ? 'alert' : 'status'}>
      <p>
        <strong>{heading}</strong> {detail}
      </p>
      {children}
    </div>
  );
}
