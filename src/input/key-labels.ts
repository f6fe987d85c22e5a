// What is printed on each key. Only Chromium tells, so the labels are also learnt from the keys that are pressed.
import { signal } from '@preact/signals';

/** By `KeyboardEvent.code`. A key that is left out goes by its American name. */
export type KeyLabels = Readonly<Partial<Record<string, string>>>;

const labels = signal<KeyLabels>({});

const SYMBOLS: KeyLabels = { ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓', Escape: 'Esc' };

const PUNCTUATION: KeyLabels = { Period: '.', Comma: ',', Minus: '-', Equal: '=' };

/** Keyboards for other scripts have the Latin letters printed on them too. */
const PRINTED = /^[\p{Script=Latin}\p{P}\p{S}\d]$/u;

const americanName = (code: string) => code.replace(/^(Key|Digit)/, '').replace(/([a-z])(?=[A-Z\d])/g, '$1 ');

/** ß has no capital of one letter. */
const capital = (key: string) => (key.toUpperCase().length === 1 ? key.toUpperCase() : key);

export const keyName = (code: string, known = labels.value): string =>
  SYMBOLS[code] ?? known[code] ?? PUNCTUATION[code] ?? americanName(code);

/**
 * The labels, given that the key at `code` types `key`. Another key that went by that letter takes this one's old name,
 * since layouts mostly swap pairs: so pressing the Z that a prompt wrongly asks for turns the prompt to Y.
 */
export function learnLabel(known: KeyLabels, code: string, key: string): KeyLabels {
  const [label, old] = [capital(key), keyName(code, known)];
  if (!code || code.startsWith('Numpad') || !PRINTED.test(key) || label === old) return known;
  const namesake = [...Object.keys(known), `Key${label}`].find(
    (other) => /^[A-Z]$/.test(label) && keyName(other, known) === label,
  );
  return { ...known, ...(namesake && { [namesake]: old }), [code]: label };
}

async function askForLayout(): Promise<void> {
  const { keyboard } = navigator as { keyboard?: { getLayoutMap(): Promise<ReadonlyMap<string, string>> } | null };
  for (const [code, key] of (await keyboard?.getLayoutMap()) ?? []) labels.value = learnLabel(labels.value, code, key);
}

/** Starts from the labels of earlier visits, and calls `keep` whenever a key press teaches more. */
export function watchKeyLabels(earlier: KeyLabels, keep: (labels: KeyLabels) => void): void {
  labels.value = earlier;
  // A page in a frame may not ask.
  askForLayout().catch(() => undefined);
  let afterDeadKey = false;
  const onKeyDown = (event: KeyboardEvent) => {
    const isModified = event.shiftKey || event.ctrlKey || event.altKey || event.metaKey;
    const isPlain = !(isModified || event.getModifierState('AltGraph') || event.isComposing || afterDeadKey);
    afterDeadKey = event.key === 'Dead';
    const learnt = isPlain ? learnLabel(labels.value, event.code, event.key) : labels.value;
    if (learnt !== labels.value) keep((labels.value = learnt));
  };
  // A browser that fills in a form sends a `keydown` with no key.
  addEventListener('keydown', (event: Event) => event instanceof KeyboardEvent && onKeyDown(event), { capture: true });
}
