import { useEffect, useMemo, useState } from 'react';
import type { Background, PlanImage } from '../plan/plan.ts';
import { notify } from '../store/notices.ts';
import { usePlanStore } from '../store/plan-store.ts';
import { useDark } from '../ui/hooks.ts';
import type { TracedPicture } from './paint.ts';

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

/** A floor's picture, once it is decoded. */
export function useTracedPicture(background: Background | undefined): TracedPicture | null {
  const isInverted = useDark();
  const image = usePlanStore(({ images }) => background && images.get(background.image));
  const bitmap = useBitmap(image, isInverted);
  return useMemo(
    () => (bitmap && background ? { bitmap, background, isInverted } : null),
    [bitmap, background, isInverted],
  );
}
