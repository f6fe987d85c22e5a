// Works menus with the arrow keys or a gamepad. A menu is an element marked `data-menu`, and its way out `data-back`.
import type { Point } from '../game/index.ts';
import { device } from './device.ts';
import type { Pad, PadPress } from './gamepad.ts';

const WAYS: readonly { key: string; control: PadPress; way: Point }[] = [
  { key: 'ArrowLeft', control: 'left', way: [-1, 0] },
  { key: 'ArrowRight', control: 'right', way: [1, 0] },
  { key: 'ArrowUp', control: 'up', way: [0, -1] },
  { key: 'ArrowDown', control: 'down', way: [0, 1] },
];

export const openMenu = (): HTMLElement | undefined =>
  [...document.querySelectorAll<HTMLElement>('[data-menu]:not([inert])')].at(-1);

const goBack = (menu: HTMLElement) => menu.querySelector<HTMLElement>('[data-back]')?.click();

export function steerMenusByKeys(): void {
  addEventListener('keydown', (event) => {
    const menu = openMenu();
    const way = WAYS.find(({ key }) => key === event.code)?.way;
    if (!menu || event.altKey || event.metaKey || !(way ?? event.code === 'Escape')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (way) move(menu, way);
    else if (!event.repeat) goBack(menu);
  });
}

/** Call this every frame, after the pad is polled. */
export function steerMenusByPad(pad: Pad): void {
  if (pad.pressed.length === 0) return;
  device.value = 'gamepad';
  const menu = openMenu() ?? wayOut(pad);
  if (!menu) return;
  // One button can be several controls, such as `choose` and `jump`, and must do one thing.
  const pressed = pad.pressed.splice(0);
  const way = WAYS.find(({ control }) => pressed.includes(control))?.way;
  if (pressed.includes('choose')) (focusIn(menu) ?? itemsOf(menu).at(0))?.click();
  else if (pressed.includes('back') || pressed.includes('pause')) goBack(menu);
  else if (way) move(menu, way);
}

/**
 * The sandbox and the cloth need a pointer, but a gamepad can always leave them. While it has something to drive, only its
 * pause button takes it to the links, and back.
 */
function wayOut({ pressed }: Pad): HTMLElement | undefined {
  const modes = document.querySelector<HTMLElement>('main:not(:has(.hud)) .modes') ?? undefined;
  if (!modes || !document.querySelector('.drive-pad')) return modes;
  const focused = focusIn(modes);
  if (!pressed.includes('pause')) return focused && modes;
  if (focused) focused.blur();
  else itemsOf(modes).at(0)?.focus();
  return undefined;
}

const itemsOf = (menu: HTMLElement) =>
  [...menu.querySelectorAll<HTMLElement>('a[href], button, input')].filter((item) => item.offsetWidth > 0);

const focusIn = (menu: HTMLElement) => itemsOf(menu).find((item) => item === document.activeElement);

function move(menu: HTMLElement, [wayX, wayY]: Point): void {
  const focused = focusIn(menu);
  if (focused instanceof HTMLInputElement && focused.type === 'range' && wayX !== 0) {
    focused.stepUp(wayX);
    focused.dispatchEvent(new Event('input', { bubbles: true }));
    return;
  }
  const next = focused ? nearest(itemsOf(menu), focused.getBoundingClientRect(), [wayX, wayY]) : itemsOf(menu).at(0);
  next?.focus();
}

function nearest(items: HTMLElement[], from: DOMRect, [wayX, wayY]: Point): HTMLElement | undefined {
  const costs = items.map((item) => {
    const to = item.getBoundingClientRect();
    const [dx, dy] = [to.left + to.right - from.left - from.right, to.top + to.bottom - from.top - from.bottom];
    const ahead = (dx * wayX + dy * wayY) / 2;
    const gapAside = wayX
      ? Math.max(0, to.top - from.bottom, from.top - to.bottom)
      : Math.max(0, to.left - from.right, from.left - to.right);
    const isAhead = ahead > (wayX ? from.width : from.height) / 2;
    return isAhead ? ahead + (wayX ? 6 : 0.3) * gapAside + 0.05 * Math.abs(dx * wayY + dy * wayX) : Infinity;
  });
  const least = Math.min(...costs);
  return least < Infinity ? items[costs.indexOf(least)] : undefined;
}
