import type { Followed } from '../../../game/index.ts';
import type { View } from '../../../input/sandbox/index.ts';
import { type Box, clamp, lerp, type Point } from '../../../math/index.ts';
import type { Camera } from '../../../render/index.ts';

/** In pixels to the metre. */
const ZOOMS = [2, 500] as const;
const CLOSEST_FIT = 110;

/** An upright screen is filled from top to bottom, but shows at least this many metres across. */
const NARROWEST_VIEW = 8;

/** How fast the view closes on where it should be, in 1/s: to clear a panel, and to follow the action. */
const GLIDE_RATE = 12;
const FOLLOW_RATE = 1.8;
const CHASE_RATE = 4;

/** A view that chases a body shows at most this many metres: across, across an upright screen, and up. */
const CHASE_SPAN = { across: 22, upright: 10, up: 13 };

/** It looks this many seconds ahead, but keeps the body within this share of the view from its middle. */
const CHASE_LEAD = 0.6;
const CHASE_TETHER = 0.28;

/** The view takes back height that panels have given up only if it grows by this much, so a change of tool moves nothing. */
const WORTH_GROWING = 1.2;

/** The part of the screen that no panel covers, in pixels. */
export interface Room {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Subject {
  /** All of the scene. */
  box(): Box;
  /** Where a view of this many metres across is best centred, given where it is centred now. */
  focus(width: number, now?: number): number;
  /** The body that the scene asks to have followed. */
  followed?(): Followed | undefined;
}

const encloses = (outer: Room, inner: Room) =>
  inner.x > outer.x - 1 &&
  inner.y > outer.y - 1 &&
  inner.x + inner.width < outer.x + outer.width + 1 &&
  inner.y + inner.height < outer.y + outer.height + 1;

/** A camera that the player moves. Until then, it keeps the scene in the room that the panels leave. */
export class FreeView implements View {
  /** Keeps the view from going after the followed body while the player is working on it. */
  isHeld = false;

  private mode: 'filled' | 'whole' | 'moved' = 'filled';
  private room: Room;
  /** The scene's box when it was last fitted. Edits do not move the view. */
  private box: Box = [0, 0, 1, 1];
  /** The size of the screen when the view was last put in place with no glide. */
  private placedFor = '';
  /** In metres, when the scene is wider than the view. */
  private focus?: number;
  private rate = GLIDE_RATE;
  /** Whether it goes after the scene's followed body, if there is one. Looking elsewhere ends that. */
  private isChasing = true;

  constructor(
    private readonly camera: Camera,
    private readonly subject: Subject,
  ) {
    this.room = { x: 0, y: 0, width: camera.screen.width, height: camera.screen.height };
  }

  get pixelsPerMetre(): number {
    return this.camera.zoom;
  }

  /** Where to drop things from, so that they are seen to fall. */
  get sky(): Point {
    const { x, y, width, height } = this.room;
    return this.toWorld(x + width / 2, y + 0.3 * height);
  }

  get middle(): Point {
    const { x, y, width, height } = this.room;
    return this.toWorld(x + width / 2, y + height / 2);
  }

  toWorld(x: number, y: number): Point {
    return this.camera.toWorld([x, y]);
  }

  pan(x: number, y: number): void {
    const { camera } = this;
    camera.x -= x / camera.zoom;
    camera.y += y / camera.zoom;
    this.mode = 'moved';
    this.isChasing = false;
  }

  zoom(factor: number, x = this.room.x + this.room.width / 2, y = this.room.y + this.room.height / 2): void {
    const { camera, isChasing } = this;
    const held = this.toWorld(x, y);
    camera.zoom = clamp(camera.zoom * factor, Math.min(camera.zoom, ZOOMS[0]), ZOOMS[1]);
    const [nowX, nowY] = camera.toScreen(held);
    this.pan(x - nowX, y - nowY);
    this.isChasing = isChasing && this.subject.followed?.() !== undefined;
  }

  /** Shows the whole scene. Asked again, it goes back to filling an upright screen. */
  fit(): void {
    this.mode = this.mode === 'whole' ? 'filled' : 'whole';
    this.box = this.subject.box();
    this.rate = GLIDE_RATE;
    this.isChasing = this.mode === 'filled';
    this.isHeld = false;
  }

  /** Goes after the followed body again, at the zoom that the player has chosen, if any. */
  chase(): void {
    this.isChasing = true;
  }

  /** Starts afresh, on another scene. */
  reset(): void {
    [this.mode, this.placedFor, this.isChasing, this.isHeld] = ['filled', '', true, false];
  }

  /** Moves along the scene by half a view, to the left for -1 and to the right for 1. */
  look(way: number): void {
    const pixels = (way * this.room.width) / 2;
    if (this.mode === 'moved' || this.chased) this.pan(-pixels, 0);
    else this.focusOn(this.framing().middle + pixels / this.camera.zoom, GLIDE_RATE);
  }

  /** Goes to where most is happening, if the view is too narrow for all of it. */
  followAction(): void {
    const { across, middle } = this.framing();
    const [left, , right] = this.box;
    if (this.mode === 'filled' && across < right - left) this.focusOn(this.subject.focus(across, middle), FOLLOW_RATE);
  }

  /** Ends a move along the scene where it has got to. */
  halt(): void {
    const { x, middle } = this.framing();
    this.focus = middle + this.camera.x - x;
  }

  /** Call this on each frame with no pointer down. `kept` is what a panel that opens must not cover. */
  update(room: Room, seconds: number, kept?: Box): void {
    const { camera } = this;
    const screen = `${camera.screen.width} ${camera.screen.height}`;
    const isNew = screen !== this.placedFor;
    const hasGrown = room.width > this.room.width + 1 || room.height > WORTH_GROWING * this.room.height;
    if (isNew) [this.placedFor, this.box, this.focus] = [screen, this.subject.box(), undefined];
    if (isNew || hasGrown || !encloses(room, this.room)) {
      this.room = room;
      this.rate = GLIDE_RATE;
      if (kept) this.reveal(kept);
    }
    const { chased } = this;
    if (chased ? this.isHeld && !isNew : this.mode === 'moved') return;
    const { zoom, x, y, middle } = chased ? this.framingOf(chased) : this.framing();
    const share = isNew ? 1 : 1 - Math.exp(-(chased ? CHASE_RATE : this.rate) * seconds);
    this.focus ??= middle;
    camera.zoom = lerp(camera.zoom, zoom, share);
    camera.x = lerp(camera.x, x, share);
    camera.y = lerp(camera.y, y, share);
  }

  private get chased(): Followed | undefined {
    return this.isChasing ? this.subject.followed?.() : undefined;
  }

  /** Keeps within the scene's box for as long as the body does. */
  private framingOf({ x, y, velocityX, velocityY }: Followed) {
    const { room } = this;
    const { screen } = this.camera;
    const [left, bottom, right] = this.box;
    const span = screen.height > screen.width ? CHASE_SPAN.upright : CHASE_SPAN.across;
    const nearest = Math.max(room.width / span, Math.min(room.height / CHASE_SPAN.up, room.width / CHASE_SPAN.upright));
    const zoom = this.mode === 'moved' ? this.camera.zoom : Math.max(this.framing().zoom, nearest);
    const [across, up] = [room.width / zoom, room.height / zoom];
    const tethered = (aim: number, body: number, view: number) =>
      clamp(aim, body - CHASE_TETHER * view, body + CHASE_TETHER * view);
    const spare = Math.max(0, right - left - across) / 2;
    const ahead = clamp(x + CHASE_LEAD * velocityX, (left + right) / 2 - spare, (left + right) / 2 + spare);
    // An easing view trails its aim by velocity / rate, so that is added back.
    const middle = tethered(ahead, x + velocityX / CHASE_RATE, across);
    const level = tethered(Math.max(bottom + up / 2, y), y + velocityY / CHASE_RATE, up);
    return {
      zoom,
      middle,
      x: middle + (screen.width / 2 - room.x - room.width / 2) / zoom,
      y: level + (room.y + room.height / 2 - screen.height / 2) / zoom,
    };
  }

  private focusOn(x: number, rate: number): void {
    if (x !== this.focus) [this.focus, this.rate] = [x, rate];
  }

  /** Stands the scene on the floor of the room, so that any room to spare is sky. */
  private framing() {
    const { room } = this;
    const { screen } = this.camera;
    const [left, bottom, right, top] = this.box;
    const [width, height] = [Math.max(room.width, 1), Math.max(room.height, 1)];
    const isCropped = this.mode === 'filled' && screen.height > screen.width;
    const shown = isCropped ? Math.min(NARROWEST_VIEW, right - left) : right - left;
    const zoom = Math.min(CLOSEST_FIT, width / shown, height / (top - bottom));
    const across = width / zoom;
    const middle =
      across >= right - left - 1e-9
        ? (left + right) / 2
        : clamp(this.focus ?? this.subject.focus(across), left + across / 2, right - across / 2);
    const x = middle + (screen.width / 2 - room.x - width / 2) / zoom;
    return { zoom, across, middle, x, y: bottom + (room.y + height - screen.height / 2) / zoom };
  }

  private reveal([left, bottom, right, top]: Box): void {
    if (this.mode !== 'moved') {
      this.focus = (left + right) / 2;
      return;
    }
    const { x, y, width, height } = this.room;
    const [[fromX, fromY], [toX, toY]] = [this.camera.toScreen([left, top]), this.camera.toScreen([right, bottom])];
    const shift = (before: number, after: number) => Math.max(0, before) + Math.min(0, after);
    this.pan(shift(x - fromX, x + width - toX), shift(y - fromY, y + height - toY));
  }
}
