import { attempt, notify } from '../store/notices.ts';

/** Some mail and chat programs cut a link at about this many characters. */
export const SAFE_LINK_LENGTH = 8000;

export const addressOfPage = (): string => location.origin + location.pathname;

/** Whether a link to this page works on no other computer. */
export const isLocalPage = (): boolean => /^(localhost|127\.0\.0\.1)$/.test(location.hostname);

export async function copyLink(link: string): Promise<void> {
  const preface = 'The link could not be copied. Select it and copy it by hand. ';
  if (await attempt(() => navigator.clipboard.writeText(link), preface)) notify('The link is copied.');
}
