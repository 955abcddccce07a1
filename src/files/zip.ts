import {
  BlobReader,
  ERR_ENCRYPTED,
  type FileEntry,
  Uint8ArrayWriter,
  ZipReader,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { InputError } from '../text/input-error.ts';
import { LIMITS } from './limits.ts';

const OPTIONS = { useWebWorkers: false, checkCrc32: true, strictness: 'tolerant' } as const;

export interface ZippedFile {
  /** With its folders. */
  name: string;
  /** In bytes, unpacked. Check it before unpacking, which stops as soon as the file outgrows it. */
  size: number;
  unpack(): Promise<Uint8Array<ArrayBuffer>>;
}

/** The files of an archive, still packed. Every failure is an `InputError`. */
export async function* filesInZip(zip: Blob): AsyncGenerator<ZippedFile> {
  let count = 0;
  try {
    for await (const entry of new ZipReader(new BlobReader(zip), OPTIONS).getEntriesGenerator()) {
      if (++count > LIMITS.zipEntries)
        throw new InputError(`The archive holds more than ${LIMITS.zipEntries.toLocaleString('en')} files, the limit.`);
      if (!entry.directory) yield { name: entry.filename, size: entry.uncompressedSize, unpack: () => unpack(entry) };
    }
  } catch (error) {
    refuse(error);
  }
}

const unpack = (entry: FileEntry) => entry.getData(new Uint8ArrayWriter()).catch(refuse);

function refuse(error: unknown): never {
  if (error instanceof InputError) throw error;
  if (error instanceof Error && error.message === ERR_ENCRYPTED) throw new InputError('The file has a password.');
  throw new InputError('The file is cut short or damaged: its zip archive cannot be unpacked.');
}
