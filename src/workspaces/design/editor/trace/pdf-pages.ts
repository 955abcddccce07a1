import { GlobalWorkerOptions, getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import jbig2Url from 'pdfjs-dist/wasm/jbig2.wasm?url';
import jpeg2000Url from 'pdfjs-dist/wasm/openjpeg.wasm?url';
import { InputError } from '../../../../text/input-error.ts';
import { LONGEST_SIDE, type PictureSource, pictureOf } from './pictures.ts';

GlobalWorkerOptions.workerSrc = workerUrl;

const DECODERS = new Map([
  ['jbig2.wasm', jbig2Url],
  ['openjpeg.wasm', jpeg2000Url],
]);

/** Hands pdf.js the decoders that scanned pages need. For a font that a file lacks, it falls back on the system's. */
class BundledData {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const url = DECODERS.get(filename);
    if (!url) throw new Error(`${filename} is not bundled.`);
    return new Uint8Array(await (await fetch(url)).arrayBuffer());
  }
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
    const viewport = sheet.getViewport({ scale: LONGEST_SIDE / Math.max(width, height) });
    const canvas = new OffscreenCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
    // Its types know only the canvas element, though it draws on either.
    await sheet.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport }).promise;
    return pictureOf(canvas);
  }
  return { pageCount: pdf.numPages, page, close };
}
