import { fileOpenLegacy, fileSaveLegacy } from 'browser-fs-access';
import { withoutIsolates } from '../text/direction.ts';

// The library leaves these two out of its types. Its default pair asks where to save each time, and only in Chromium.
declare module 'browser-fs-access' {
  export function fileOpenLegacy(options: { mimeTypes: string[] }): Promise<File>;
  export function fileSaveLegacy(blob: Blob, options: { fileName: string }): Promise<null>;
}

/**
 * Asks the user for a file, and gives null if they cancel. Name media types only where every system knows them: iOS
 * greys out a file that is asked for by an extension such as `.sh3d`. The readers go by content in any case.
 */
export async function pickFile(...mimeTypes: string[]): Promise<File | null> {
  try {
    return await fileOpenLegacy({ mimeTypes });
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return null;
    throw error;
  }
}

/** Saves data to the user's downloads, under a name that every file system accepts. */
export function download(name: string, extension: string, data: BlobPart, type: string): void {
  const safeName = withoutIsolates(name)
    .replace(/[\p{Cc}\\/:*?"<>|]+/gu, ' ')
    .trim();
  const fileName = `${[...safeName].slice(0, 80).join('') || 'Plan'}.${extension}`;
  void fileSaveLegacy(new Blob([data], { type }), { fileName });
}
