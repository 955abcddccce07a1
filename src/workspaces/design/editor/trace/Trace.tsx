import { ImagePlus, X } from 'lucide-react';
import { useEffect } from 'react';
import type { Viewport } from '../../../../canvas/viewport.ts';
import { byId } from '../../../../plan/ids.ts';
import { setTool, useEditor } from '../../../../store/editor-store.ts';
import { usePlanStore } from '../../../../store/plan-store.ts';
import { Button, IconButton } from '../../../../ui/Button.tsx';
import { fitPlan } from '../use-camera-commands.ts';
import { pickPicture, useDroppedPictures, usePendingPages } from './bring-picture.ts';
import { PageDialog } from './PageDialog.tsx';
import { PictureFields } from './PictureFields.tsx';
import { ScalePrompt } from './ScalePrompt.tsx';
import './trace.css';

/** All that it takes to bring a picture in and line it up. */
export function Trace({ viewport }: { viewport: Viewport }) {
  const tool = useEditor((state) => state.tool);
  const floor = useEditor((state) => state.floor);
  const measured = useEditor((state) => state.measured);
  const background = usePlanStore(({ plan }) => byId(plan.floors).get(floor)?.background);
  const source = usePendingPages((state) => state.source);
  useDroppedPictures();

  const scaledPicture = tool === 'trace' && background && `${background.image} ${background.width}`;
  useEffect(() => {
    if (scaledPicture) fitPlan(viewport);
  }, [scaledPicture, viewport]);

  if (source) return <PageDialog source={source} />;
  if (tool === 'measure' && background) return measured && <ScalePrompt floor={floor} line={measured} />;
  if (tool !== 'trace' && tool !== 'measure') return null;
  return (
    <section className="island inspector stack" aria-label="Picture to trace">
      <div className="inspector-head">
        <h2>Picture to trace</h2>
        <IconButton icon={X} label="Close" onPress={() => setTool('select')} />
      </div>
      {background ? (
        <PictureFields floor={floor} background={background} />
      ) : (
        <>
          <p className="muted small">Drop or paste a floor plan here, as an image or a PDF. It stays on this device.</p>
          <Button variant="primary" icon={ImagePlus} onPress={pickPicture}>
            Choose a picture…
          </Button>
        </>
      )}
    </section>
  );
}
