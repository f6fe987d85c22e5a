import { mat4, vec3 } from 'gl-matrix';
import type { Viewpoint } from '../../cloth/studio/index.ts';
import { clamp, lerp } from '../../math/index.ts';
import type { StageSet } from './sets.ts';

/** In CSS pixels from the top left of the canvas. */
export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** From the eye to what it looks at, in metres. Zoom narrows the lens instead, so the eye never enters the cloth. */
const DISTANCE = 9;
const DEPTH = 6;

/** How much wider than tall the subject is. */
const SUBJECT_ASPECT = 1.2;

/** How fast the camera settles, in 1/s. */
const EASE = 12;

const SQUARE_ON = { front: [0, 0], side: [Math.PI / 2, 0], top: [0, Math.PI / 2] };

/** An orbit camera. The front, side and top views have no perspective. */
export class Camera {
  readonly pose = { yaw: 0, pitch: 0, height: 0, span: 1, perspective: 1 };
  private readonly goal = { ...this.pose };

  look(viewpoint: Viewpoint, { shot }: StageSet): void {
    const [yaw, pitch] = viewpoint === 'perspective' ? [shot.yaw, shot.pitch] : SQUARE_ON[viewpoint];
    const turns = Math.round((this.pose.yaw - yaw) / (2 * Math.PI));
    const perspective = viewpoint === 'perspective' ? 1 : 0;
    Object.assign(this.goal, shot, { yaw: yaw + 2 * Math.PI * turns, pitch, perspective });
  }

  /** In radians. */
  orbit(right: number, down: number): void {
    this.goal.yaw -= right;
    this.goal.pitch = clamp(this.goal.pitch + down, 0, Math.PI / 2);
    this.goal.perspective = 1;
  }

  zoom(factor: number): void {
    this.goal.span = clamp(this.goal.span / factor, 0.5, 4);
  }

  /** Infinite `seconds` cut straight to the goal. */
  ease(seconds: number): void {
    const { pose, goal } = this;
    for (const key of Object.keys(pose) as (keyof typeof pose)[])
      pose[key] = lerp(goal[key], pose[key], Math.exp(-EASE * seconds));
  }

  /** Homogeneous, so that w = 0 puts it infinitely far away. */
  eye(): [number, number, number, number] {
    const { yaw, pitch, height, perspective } = this.pose;
    const level = DISTANCE * Math.cos(pitch);
    return [
      level * Math.sin(yaw),
      DISTANCE * Math.sin(pitch) + perspective * height,
      level * Math.cos(yaw),
      perspective,
    ];
  }

  /** From the world to clip space, so that the subject fills `area` of a canvas of the given size. */
  project(out: mat4, area: Area, canvas: { width: number; height: number }): void {
    const { yaw, pitch, height, span, perspective } = this.pose;
    const pixelsPerMetre = Math.max(1, Math.min(area.height, area.width / SUBJECT_ASPECT)) / (2 * span);
    const shiftX = (2 * area.x + area.width) / canvas.width - 1;
    const shiftY = 1 - (2 * area.y + area.height) / canvas.height;
    // With z toward the eye from the subject, w = 1 − z / distance: this blends smoothly into no perspective at all.
    const taper = -perspective / DISTANCE;
    // prettier-ignore
    mat4.set(out,
      (2 * pixelsPerMetre) / canvas.width, 0, 0, 0,
      0, (2 * pixelsPerMetre) / canvas.height, 0, 0,
      shiftX * taper, shiftY * taper, -1 / DEPTH, taper,
      shiftX, shiftY, -taper * DEPTH, 1,
    );
    mat4.rotateX(out, out, pitch);
    mat4.rotateY(out, out, -yaw);
    mat4.translate(out, out, vec3.fromValues(0, -height, 0));
  }
}
