import { fileOpenLegacy, fileSaveLegacy } from 'browser-fs-access';
import { useEffect, useEffectEvent } from 'react';
import { withoutIsolates } from '../text/direction.ts';

// The library leaves these two out of its types. Its default pair asks where to save each time, and only in Chromium.
declare module 'browser-fs-access' {
  export function fileOpenLegacy<Multiple extends boolean = false>(options: {
    mimeTypes: string[];
    multiple?: Multiple;
  }): Promise<Multiple extends true ? File[] : File>;
  export function fileSaveLegacy(blob: Blob, options: { fileName: string }): Promise<null>;
}

/**
 * Asks the user for a file, and gives null if they cancel. Name media types only where every system knows them: iOS
 * greys out a file that is asked for by an extension such as `.sh3d`. The readers go by content in any case.
 */
export const pickFile = (...mimeTypes: string[]): Promise<File | null> =>
  fileOpenLegacy({ mimeTypes }).catch(nullIfCancelled);

export const pickFiles = async (): Promise<File[]> =>
  (await fileOpenLegacy({ mimeTypes: [], multiple: true }).catch(nullIfCancelled)) ?? [];

function nullIfCancelled(error: unknown): null {
  if (error instanceof DOMException && error.name === 'AbortError') return null;
  throw error;
}

/** While the caller is shown, dropped files are its own, and are not opened as a plan. */
export function useDroppedFiles(onDrop: (files: [File, ...File[]]) => unknown): void {
  const take = useEffectEvent((event: DragEvent) => {
    const [first, ...rest] = event.dataTransfer?.files ?? [];
    if (!first) return;
    event.preventDefault();
    onDrop([first, ...rest]);
  });
  useEffect(() => {
    addEventListener('drop', take, true);
    return () => removeEventListener('drop', take, true);
  }, []);
}

/** Saves data to the user's downloads, under a name that every file system accepts. */
export function download(name: string, extension: string, data: BlobPart, type: string): void {
  const safeName = withoutIsolates(name)
    .replace(/[\p{Cc}\\/:*?"<>|]+/gu, ' ')
    .trim();
  const fileName = `${[...safeName].slice(0, 80).join('') || 'Plan'}.${extension}`;
  void fileSaveLegacy(new Blob([data], { type }), { fileName });
}
