import { useEffect, useState } from 'react';
import { Shape } from 'react-konva/lib/ReactKonvaCore';
import type { Background, PlanImage } from '../plan/plan.ts';
import { notify } from '../store/notices.ts';
import { usePlanStore } from '../store/plan-store.ts';
import { useDark } from '../ui/hooks.ts';
import { toScreen } from './camera.ts';
import type { Viewport } from './viewport.ts';
import { useSheet } from './viewport.ts';

/** In the dark the picture is inverted, so that its lines are light like the plan's. */
async function decode({ bytes, type }: PlanImage, isInverted: boolean): Promise<ImageBitmap> {
  const bitmap = await createImageBitmap(new Blob([bytes], { type }));
  if (!isInverted) return bitmap;
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  const context = canvas.getContext('2d')!;
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.globalCompositeOperation = 'difference';
  context.drawImage(bitmap, 0, 0);
  return canvas.transferToImageBitmap();
}

function useBitmap(image: PlanImage | undefined, isInverted: boolean): ImageBitmap | null {
  const [decoded, setDecoded] = useState<{ image: PlanImage; bitmap: ImageBitmap } | null>(null);
  useEffect(() => {
    if (!image) return;
    let isWanted = true;
    decode(image, isInverted).then(
      (bitmap) => isWanted && setDecoded({ image, bitmap }),
      () => notify('This floor’s picture is damaged, and cannot be shown.', { tone: 'warning' }),
    );
    return () => {
      isWanted = false;
    };
  }, [image, isInverted]);
  return decoded && decoded.image === image ? decoded.bitmap : null;
}

/** A floor's picture. It is blended over the plan, so that its doors still show in a room that has been traced. */
export function TracedPicture({ viewport, background }: { viewport: Viewport; background: Background }) {
  const { camera } = useSheet(viewport);
  const isDark = useDark();
  const image = usePlanStore(({ images }) => images.get(background.image));
  const bitmap = useBitmap(image, isDark);
  if (!bitmap) return null;
  const { left, top } = toScreen(camera, background.centre);
  const [width, height] = [background.width * camera.scale, background.height * camera.scale];
  return (
    <Shape
      x={left}
      y={top}
      rotation={background.rotation}
      opacity={background.opacity}
      globalCompositeOperation={isDark ? 'screen' : 'multiply'}
      sceneFunc={(context) => context.drawImage(bitmap, -width / 2, -height / 2, width, height)}
    />
  );
}
