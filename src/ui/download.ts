/** Saves data to the user's downloads, under a name that every file system accepts. */
export function download(name: string, extension: string, data: BlobPart, type: string): void {
  const link = document.createElement('a');
  const safeName = name.replace(/[\p{Cc}\\/:*?"<>|]+/gu, ' ').trim();
  link.download = `${[...safeName].slice(0, 80).join('') || 'Plan'}.${extension}`;
  link.href = URL.createObjectURL(new Blob([data], { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
