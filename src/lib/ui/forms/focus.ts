import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import type { Path } from '$lib/engine/spec/spec.js';
import type { OpenAudit } from '../audit/open-audit.svelte.js';
import { samePath } from '../audit/sections.js';

/** Gives an element the focus when its path is the one sought. */
export const focusWhenSought =
  (audit: OpenAudit, path: Path): Attachment<HTMLElement> =>
  (element) => {
    if (!audit.sought || !samePath(audit.sought, path)) return;
    // After the router has put the scroll position and the focus back at the top.
    const frame = requestAnimationFrame(() => {
      element.focus({ preventScroll: true });
      element.scrollIntoView({ block: 'start' });
      audit.sought = undefined;
    });
    return () => cancelAnimationFrame(frame);
  };

/** Makes the return key go on to the next field, as the key's face says. */
export const returnMovesOn: Attachment<HTMLElement> = (page) =>
  on(page, 'keydown', (event) => {
    const { target } = event;
    if (event.key !== 'Enter' || event.isComposing) return;
    if (!(target instanceof HTMLInputElement) || target.enterKeyHint !== 'next') return;
    event.preventDefault();
    const controls = [...page.querySelectorAll<HTMLElement>('.control:enabled')];
    const next = controls[controls.indexOf(target) + 1];
    if (next) next.focus();
    else target.blur();
  });
