import { Container } from 'pixi.js';
import type { Game } from '../game/index.ts';
import type { Level } from '../level/index.ts';
import { hasBody, rowOf } from '../physics/index.ts';
import { artLayer, empty } from './art.ts';
import type { BodyFrame } from './bodies/batch.ts';
import { FlatBodies } from './bodies/flat.ts';
import { GlossyBodies } from './bodies/glossy.ts';
import { paintOf } from './bodies/paint.ts';
import { Camera } from './camera.ts';
import { Cherries } from './props/cherries.ts';
import { Face } from './props/face.ts';
import { JarView } from './props/jar.ts';
import { JointsView } from './props/joints.ts';
import { Sparks } from './props/sparks.ts';
import { Backdrop } from './scenery/backdrop.ts';
import { drawGround } from './scenery/ground.ts';
import { THEME_LOOKS } from './scenery/themes.ts';
import type { Stage } from './stage.ts';

/** The hero winces at a blow of this many m/s. */
const PAINFUL_SPEED = 7;

/** Draws a game. It keeps nothing of the game's own, so each frame may be of another game or of an edited one. */
export class SceneView {
  readonly camera: Camera;
  /** For a screen's own drawing, over everything else. It is in metres, with y up, and is destroyed with the view. */
  readonly overlay = new Container({ isRenderGroup: true });

  private readonly root = new Container();
  private readonly world = new Container({ isRenderGroup: true });
  private readonly ground = new Container({ isRenderGroup: true });
  private readonly bodies: GlossyBodies | FlatBodies;
  private readonly ghost = new FlatBodies();
  private readonly joints = new JointsView();
  private readonly cherries = new Cherries();
  private readonly face = new Face();
  private readonly jar = new JarView();
  private readonly sparks = new Sparks();
  private backdrop?: Backdrop;
  /** What the backdrop and the ground were last drawn for. */
  private scenery?: Pick<Level, 'theme' | 'terrain'>;
  /** Drives the idle motions, in seconds. */
  private time = 0;

  /** With `endless`, the ground is carried on past the level's bounds, so that it never ends within the screen. */
  constructor(
    private readonly stage: Stage,
    private readonly endless = false,
  ) {
    this.camera = new Camera(stage);
    this.bodies = stage.drawsMeshes ? new GlossyBodies() : new FlatBodies();
    this.ghost.view.alpha = 0.45;
    this.root.addChild(this.world);
    this.world.addChild(
      artLayer(this.ground, this.cherries.view),
      this.ghost.view,
      this.bodies.view,
      artLayer(this.joints.view, this.face.view, this.jar.view, this.sparks.view),
      this.overlay,
    );
  }

  /** Call this after each tick, to splash and wince at what happened in it. */
  react(game: Game): void {
    const { world, hero } = game;
    for (const event of game.events) {
      if (event.body === hero?.body && event.strength > PAINFUL_SPEED) this.face.wince();
      if (this.stage.reducedMotion) continue;
      const colour = hasBody(world, event.body) ? paintOf(game, rowOf(world, event.body)).tint.flesh : 0xffffff;
      this.sparks.burst(event, colour);
    }
  }

  /** `ghost` is a second game of the same level, whose bodies are shown faintly. */
  draw(game: Game, blend: number, seconds: number, ghost?: Game): void {
    const { camera, stage } = this;
    const motion = stage.reducedMotion ? 0 : seconds;
    this.time += motion;
    this.updateScenery(game);
    this.backdrop?.update(camera, game.level.hero?.at[1] ?? 0, stage.reducedMotion);
    this.world.scale.set(camera.zoom, -camera.zoom);
    this.world.position.set(...camera.toScreen([0, 0]));

    this.bodies.update(this.frameOf(game, blend));
    this.ghost.view.visible = ghost !== undefined;
    if (ghost) this.ghost.update(this.frameOf(ghost, blend));
    this.joints.update(game.world, blend);
    this.cherries.update(game.cherries, this.time);
    this.face.update(game, blend, seconds);
    this.jar.update(game.jar, game.status === 'won', this.time, motion);
    this.sparks.update(seconds);
    stage.draw(this.root);
  }

  dispose(): void {
    this.bodies.destroy();
    this.backdrop?.destroy();
    this.root.destroy({ children: true, context: true });
  }

  private frameOf(game: Game, blend: number): BodyFrame {
    const { visible, zoom } = this.camera;
    const sharpness = zoom * this.stage.renderer.resolution;
    return { world: game.world, blend, visible, sharpness, paintOf: (body) => paintOf(game, body) };
  }

  private updateScenery({ level: { theme = 'pantry', terrain }, bounds }: Game): void {
    const newTheme = theme !== this.scenery?.theme;
    if (!newTheme && terrain === this.scenery?.terrain) return;
    this.scenery = { theme, terrain };
    if (newTheme) {
      this.backdrop?.destroy();
      this.backdrop = new Backdrop(THEME_LOOKS[theme]);
      this.root.addChildAt(this.backdrop.view, 0);
    }
    empty(this.ground);
    this.ground.addChild(drawGround(terrain, THEME_LOOKS[theme], this.endless ? bounds : undefined));
  }
}
