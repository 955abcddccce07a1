import { LONGEST_PICTURE_SIDE } from '../../../../files/limits.ts';
import type { Label } from '../../../../files/picture/labels.ts';
import type { PlanImage } from '../../../../plan/plan.ts';
import { InputError } from '../../../../text/input-error.ts';

export interface Picture {
  image: PlanImage;
  /** Its width over its height. */
  aspect: number;
  /** The text of a PDF's page. */
  labels?: Label[];
}

/** The pages of a PDF, or the one page of an image. */
export interface PictureSource {
  pageCount: number;
  page(index: number): Promise<Picture>;
  close?(): void;
}

export const isPictureFile = ({ type, name }: File): boolean => /^image\/|\/pdf$/.test(type) || /\.pdf$/i.test(name);

/** Turns a photo upright and scales it down, once. A drawing in SVG is painted as large as a picture may be. */
export async function readImage(file: File, isDrawing: boolean): Promise<Picture> {
  const source = await (isDrawing
    ? loadDrawing(file)
    : createImageBitmap(file, { imageOrientation: 'from-image' })
  ).catch(() => {
    throw new InputError('This browser cannot read it as a picture. Try a PNG, JPEG or PDF.');
  });
  const scale = Math.min(isDrawing ? Infinity : 1, LONGEST_PICTURE_SIDE / Math.max(source.width, source.height));
  const [width, height] = [source.width, source.height].map((side) => Math.max(1, Math.round(side * scale))) as [
    number,
    number,
  ];
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d')!;
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(source, 0, 0, width, height);
  return pictureOf(canvas);
}

async function loadDrawing(file: File): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(new Blob([file], { type: 'image/svg+xml' })) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  return image;
}

export async function pictureOf(canvas: OffscreenCanvas): Promise<Picture> {
  const type = 'image/jpeg';
  const blob = await canvas.convertToBlob({ type, quality: 0.85 });
  return { image: { type, bytes: new Uint8Array(await blob.arrayBuffer()) }, aspect: canvas.width / canvas.height };
}
