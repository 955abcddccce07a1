import { ImagePlus, X } from 'lucide-react';
import { useEffect } from 'react';
import type { Viewport } from '../../../../canvas/viewport.ts';
import { roomsOn } from '../../../../plan/geometry/places.ts';
import { byId } from '../../../../plan/ids.ts';
import type { Plan } from '../../../../plan/plan.ts';
import { setTool, useEditor } from '../../../../store/editor-store.ts';
import { usePlanStore } from '../../../../store/plan-store.ts';
import { Button, ChoiceButton, IconButton } from '../../../../ui/Button.tsx';
import { Modal } from '../../../../ui/Modal.tsx';
import { fitPlan } from '../use-camera-commands.ts';
import {
  bringPicture,
  forgetPendingPicture,
  pickPicture,
  useIncomingPictures,
  usePendingPicture,
} from './bring-picture.ts';
import { PageDialog } from './PageDialog.tsx';
import { PictureFields } from './PictureFields.tsx';
import { RoomSearch } from './RoomSearch.tsx';
import { ScalePrompt } from './ScalePrompt.tsx';
import './trace.css';

/** Whether the floor that is showing has got a picture, or its picture another size. */
function isResized(before: Plan, after: Plan): boolean {
  const [was, now] = [before, after].map(({ floors }) => byId(floors).get(useEditor.getState().floor)?.background);
  return !!now && (now.image !== was?.image || now.width !== was.width);
}

/** All that it takes to bring a picture in and line it up. */
export function Trace({ viewport }: { viewport: Viewport }) {
  const tool = useEditor((state) => state.tool);
  const floor = useEditor((state) => state.floor);
  const measured = useEditor((state) => state.measured);
  const background = usePlanStore(({ plan }) => byId(plan.floors).get(floor)?.background);
  const isEmpty = usePlanStore(({ settled }) => roomsOn(settled, floor).length === 0);
  const { dropped, pages } = usePendingPicture();
  useIncomingPictures();

  const isTracing = tool === 'trace' && !!background;
  useEffect(() => {
    if (isTracing) fitPlan(viewport);
  }, [isTracing, viewport]);
  useEffect(
    () => usePlanStore.subscribe((now, before) => isResized(before.settled, now.settled) && fitPlan(viewport)),
    [viewport],
  );

  if (dropped) return <DropQuestion file={dropped} />;
  if (pages) return <PageDialog {...pages} />;
  if (tool === 'measure' && background) return measured && <ScalePrompt floor={floor} line={measured} />;
  if (tool !== 'trace' && tool !== 'measure') return null;
  return (
    <section className="island inspector stack" aria-label="Picture to trace">
      <div className="inspector-head">
        <h2>Picture to trace</h2>
        <IconButton icon={X} label="Close" onPress={() => setTool('select')} />
      </div>
      {background && isEmpty && <RoomSearch floor={floor} image={background.image} />}
      {background ? (
        <PictureFields floor={floor} background={background} />
      ) : (
        <>
          <p className="muted small">
            Drop or paste a floor plan here, as an image or a PDF, to find its rooms. It stays on this device.
          </p>
          <Button variant="primary" icon={ImagePlus} onPress={pickPicture}>
            Choose a picture…
          </Button>
        </>
      )}
    </section>
  );
}

function DropQuestion({ file }: { file: File }) {
  const bring = (into: 'this-floor' | 'new-plan') => () => {
    forgetPendingPicture();
    void bringPicture(file, into);
  };
  return (
    <Modal title="What is this picture for?" onClose={forgetPendingPicture}>
      <div className="stack">
        <ChoiceButton
          title="A new plan"
          detail="Find its rooms and doors. The open plan stays as it is."
          onPress={bring('new-plan')}
        />
        <ChoiceButton
          title="This floor"
          detail="Lay it under the rooms that are drawn here."
          onPress={bring('this-floor')}
        />
      </div>
    </Modal>
  );
}
