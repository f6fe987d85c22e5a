import { Container, type Renderer, type Texture } from 'pixi.js';
import * as v from 'valibot';
import { flag, type LevelTerrain, number, point, record } from '../../level/index.ts';
import { type Body, checked, type Point, stateOf, type World, type WorldState } from '../../library/index.ts';
import { TICK } from '../../math/index.ts';
import { DRIVEN, MATERIAL_NAMES, ROPE, rowOf } from '../../physics/index.ts';
import { artLayer, empty, Sketch } from '../art.ts';
import type { BodyFrame, Paint } from '../bodies/batch.ts';
import { FlatBodies } from '../bodies/flat.ts';
import { GlossyBodies } from '../bodies/glossy.ts';
import { lookOf, tintOf } from '../bodies/looks.ts';
import { Camera } from '../camera.ts';
import { drawBelts } from '../props/belts.ts';
import { drawJoints } from '../props/joints.ts';
import { drawRopes } from '../props/ropes.ts';
import { Backdrop } from '../scenery/backdrop.ts';
import { drawGround } from '../scenery/ground.ts';
import { THEME_LOOKS, type ThemeLook } from '../scenery/themes.ts';
import { ClearWater } from '../water/clear.ts';
import { FlatWater } from '../water/flat.ts';
import { TexturedBodies } from './textured.ts';
import type { View, ViewOptions } from './types.ts';

const ZOOM = number([0.001, 100_000]);
const BLEND = number([0, 1]);
const OPTIONS = record({
  centre: v.optional(point),
  zoom: v.optional(ZOOM),
  backdrop: v.optional(flag),
  texture: v.optional(v.function('must be a function from a body to its texture')),
});

/** Draws a world with Pixi 8, as the game draws its own. Without WebGL 2, bodies and water are in flat colours. */
export function createView<Data>(world: World<Data>, renderer: Renderer, options: ViewOptions<Data> = {}): View {
  const state = stateOf(world);
  if (!state) throw new TypeError('createView: world: must be one that createWorld made');
  if (!(renderer as Partial<Renderer> | undefined)?.screen) {
    throw new TypeError(
      'createView: renderer: must be a Pixi renderer, such as app.renderer once app.init has finished',
    );
  }
  checked('createView', ['options'], OPTIONS, options);
  return Object.seal(new WorldView(state, renderer, options as ViewOptions));
}

class WorldView implements View {
  readonly container = new Container();
  private readonly camera: Camera;
  private readonly theme: ThemeLook;
  /** In metres, with y up. */
  private readonly scene = new Container({ isRenderGroup: true });
  private readonly backdrop?: Backdrop;
  private readonly ground = new Container({ isRenderGroup: true });
  /** Soft ground is rooted in the terrain, and platforms slide into it, so they are drawn behind it. */
  private readonly sunkenBodies: GlossyBodies | FlatBodies;
  private readonly bodies: GlossyBodies | FlatBodies;
  private readonly textured = new TexturedBodies();
  private readonly water: ClearWater | FlatWater;
  private readonly sketches = [drawBelts, drawRopes, drawJoints].map((draw) => new Sketch(draw));
  /** A worker has no media queries. */
  private readonly lessMotion = 'matchMedia' in globalThis ? matchMedia('(prefers-reduced-motion: reduce)') : undefined;
  private drawnTerrain: readonly LevelTerrain[] | undefined = undefined;

  constructor(
    private readonly state: WorldState,
    private readonly renderer: Renderer,
    private readonly options: ViewOptions,
  ) {
    this.camera = new Camera(renderer.screen);
    this.centre = options.centre ?? this.centre;
    this.zoom = options.zoom ?? this.zoom;
    this.theme = THEME_LOOKS[state.theme ?? 'pantry'];
    const hasShaders = 'gl' in renderer && renderer.context.webGLVersion === 2;
    const Bodies = hasShaders ? GlossyBodies : FlatBodies;
    [this.sunkenBodies, this.bodies] = [new Bodies(), new Bodies()];
    this.water = hasShaders ? new ClearWater() : new FlatWater();
    const [belts, ropes, joints] = this.sketches;
    this.scene.addChild(
      this.sunkenBodies.view,
      artLayer(this.ground, belts.view, ropes.view),
      this.bodies.view,
      this.textured.view,
      artLayer(joints.view),
    );
    this.scene.addChildAt(this.water.view, hasShaders ? this.scene.children.length : 0);
    if (options.backdrop ?? true) this.container.addChild((this.backdrop = new Backdrop(this.theme)).view);
    this.container.addChild(this.scene);
  }

  get centre(): Point {
    return [this.camera.x, this.camera.y];
  }

  set centre(centre: Point) {
    [this.camera.x, this.camera.y] = checked('view.centre', [], point, centre);
  }

  set center(_: unknown) {
    throw new TypeError('view.center: did you mean "centre"?');
  }

  get zoom(): number {
    return this.camera.zoom;
  }

  set zoom(zoom: number) {
    this.camera.zoom = checked('view.zoom', [], ZOOM, zoom);
  }

  // These four are bound, as a world's methods are, so that they can be passed on.
  readonly toWorld = (pixel: Point): Point => this.camera.toWorld(checked('view.toWorld', ['pixel'], point, pixel));

  readonly toScreen = (place: Point): Point => this.camera.toScreen(checked('view.toScreen', ['point'], point, place));

  readonly draw = (blend = 1): void => {
    if (this.container.destroyed) throw new Error('view.draw: this view has been destroyed');
    checked('view.draw', ['blend'], BLEND, blend);
    const { camera, scene } = this;
    const { engine } = this.state;
    this.updateGround();
    const isStill = this.lessMotion?.matches ?? false;
    this.backdrop?.update(camera, 0, isStill, isStill ? 0 : (engine.ticks + blend) * TICK);
    scene.scale.set(camera.zoom, -camera.zoom);
    scene.position.set(...camera.toScreen([0, 0]));
    this.drawBodies(blend);
    this.water.update(engine, blend, camera.visible);
    for (const sketch of this.sketches) sketch.update(engine, blend);
  };

  readonly destroy = (): void => {
    if (this.container.destroyed) return;
    for (const part of [this.sunkenBodies, this.bodies, this.textured, this.water, this.backdrop]) part?.destroy();
    this.container.destroy({ children: true, context: true });
  };

  private updateGround(): void {
    const { state } = this;
    state.layTerrain();
    if (state.laidSpecs === this.drawnTerrain) return;
    this.drawnTerrain = state.laidSpecs;
    empty(this.ground);
    this.ground.addChild(drawGround(state.laidSpecs, this.theme));
  }

  private drawBodies(blend: number): void {
    const { state, camera } = this;
    const { engine } = state;
    const textures = new Map<Body, Texture>();
    const texturedRows = new Set<number>();
    for (const body of state.bodies.all) {
      const texture = this.options.texture?.(body);
      if (!texture) continue;
      if (!(texture as Partial<Texture>).isTexture) {
        const got = texture instanceof Promise ? 'a promise' : `a value of type ${typeof texture}`;
        throw new TypeError(
          `view.draw: options.texture: must return a Pixi texture, but gave ${got}; await Assets.load first`,
        );
      }
      textures.set(body, texture);
      texturedRows.add(rowOf(engine, body.key));
    }
    this.textured.update(textures, blend);

    const { kind, rooted } = engine.bodies;
    const frameOf = (isSunken: boolean): BodyFrame => ({
      world: engine,
      blend,
      visible: camera.visible,
      sharpness: camera.zoom * this.renderer.resolution,
      shows: (row) =>
        kind[row] !== ROPE && !texturedRows.has(row) && (kind[row] === DRIVEN || rooted[row] === 1) === isSunken,
      paintOf: (row) => paintOf(state, row),
    });
    this.sunkenBodies.update(frameOf(true));
    this.bodies.update(frameOf(false));
  }
}

function paintOf({ engine, bodies }: WorldState, row: number): Paint {
  const { id, material, tag } = engine.bodies;
  const look = lookOf(MATERIAL_NAMES[material[row]]);
  return { look, tint: tintOf(look, bodies.get(id[row])?.colour, tag[row]) };
}
