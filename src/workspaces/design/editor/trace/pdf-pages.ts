import { GlobalWorkerOptions, getDocument, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import { LONGEST_PICTURE_SIDE } from '../../../../files/limits.ts';
import type { Label } from '../../../../files/picture/labels.ts';
import { notify } from '../../../../store/notices.ts';
import { InputError } from '../../../../text/input-error.ts';
import { type PictureSource, pictureOf } from './pictures.ts';

GlobalWorkerOptions.workerSrc = workerUrl;

/**
 * What pdf.js may ask for: decoders for scanned pages, and the character maps and standard fonts for text whose font a
 * file lacks. Each is fetched only then. Its Helvetica is left out, being under the GPL: the system's is used.
 * The licences of the rest are in `public/pdf-licences.txt`.
 */
const BUNDLED = import.meta.glob<string>(
  [
    '/node_modules/pdfjs-dist/wasm/{jbig2,openjpeg}.wasm',
    '/node_modules/pdfjs-dist/cmaps/*.bcmap',
    '/node_modules/pdfjs-dist/standard_fonts/*.pfb',
  ],
  { query: '?url&no-inline', import: 'default', eager: true, exhaustive: true },
);

const UNREACHABLE = 'Part of the PDF reader could not be loaded, so words may be missing. Add it again when online.';

class BundledData {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const url = Object.entries(BUNDLED).find(([path]) => path.endsWith(`/${filename}`))?.[1];
    if (!url) throw new Error(`${filename} is not bundled.`);
    const response = await fetch(url).catch(() => null);
    if (response?.ok) return new Uint8Array(await response.arrayBuffer());
    // pdf.js would draw the page without it, and say nothing.
    notify(UNREACHABLE, { tone: 'warning' });
    throw new Error(UNREACHABLE);
  }
}

async function labelsOn(sheet: PDFPageProxy): Promise<Label[]> {
  const viewport = sheet.getViewport({ scale: 1 });
  const { width, height } = viewport;
  const labels: Label[] = [];
  // Safari cannot iterate over a stream, which `getTextContent` does.
  const reader = sheet.streamTextContent().getReader();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    for (const { str: text, transform, width: length } of chunk.value.items) {
      if (!text?.trim()) continue;
      const [a, b, c, d, left, base] = transform;
      const along = length / 2 / Math.hypot(a, b);
      const [x, y] = viewport.convertToViewportPoint(left + a * along + c / 3, base + b * along + d / 3);
      labels.push({ text, at: { x: x / width - 0.5, y: (y - height / 2) / width }, size: Math.hypot(c, d) / width });
    }
  }
  return labels;
}

export async function openPdf(file: File): Promise<PictureSource> {
  const loading = getDocument({
    data: await file.arrayBuffer(),
    BinaryDataFactory: BundledData,
    useWorkerFetch: false,
  });
  const close = () => void loading.destroy();
  const pdf = await loading.promise.catch(({ name }: Error) => {
    close();
    throw new InputError(
      name === 'PasswordException' ? 'The PDF needs a password. Save a copy without one.' : 'The PDF is damaged.',
    );
  });

  async function page(index: number) {
    const sheet = await pdf.getPage(index + 1);
    const { width, height } = sheet.getViewport({ scale: 1 });
    const viewport = sheet.getViewport({ scale: LONGEST_PICTURE_SIDE / Math.max(width, height) });
    const canvas = new OffscreenCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
    // Its types know only the canvas element, though it draws on either.
    await sheet.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport }).promise;
    return { ...(await pictureOf(canvas)), labels: await labelsOn(sheet).catch(() => []) };
  }
  return { pageCount: pdf.numPages, page, close };
}
