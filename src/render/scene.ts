import { Container } from 'pixi.js';
import type { Game } from '../game/index.ts';
import type { Level } from '../level/index.ts';
import { DRIVEN, hasBody, ROPE, rowOf, type World } from '../physics/index.ts';
import { artLayer, CM, empty, Sketch } from './art.ts';
import type { BodyFrame } from './bodies/batch.ts';
import { FlatBodies } from './bodies/flat.ts';
import { GlossyBodies } from './bodies/glossy.ts';
import { goneTint, heroPaint, paintOf, paled } from './bodies/paint.ts';
import { Pictures } from './bodies/pictures.ts';
import { Camera } from './camera.ts';
import { Face } from './faces/face.ts';
import { Onlookers } from './faces/onlookers.ts';
import { MachinesView } from './machines/view.ts';
import { drawBelts } from './props/belts.ts';
import { Cherries } from './props/cherries.ts';
import { JarView } from './props/jar.ts';
import { drawJoints } from './props/joints.ts';
import { Potting } from './props/potting.ts';
import { type Race, RivalView } from './props/rival.ts';
import { drawRopes } from './props/ropes.ts';
import { Sparks } from './props/sparks.ts';
import { Splats } from './props/splats.ts';
import { Thrusters } from './props/thrusters.ts';
import { Backdrop } from './scenery/backdrop.ts';
import { drawGround } from './scenery/ground.ts';
import { THEME_LOOKS } from './scenery/themes.ts';
import type { Stage } from './stage.ts';
import { ClearWater } from './water/clear.ts';
import { FlatWater } from './water/flat.ts';

type Layer = (bodies: World['bodies'], body: number) => boolean;

const ALL: Layer = ({ kind }, body) => kind[body] !== ROPE;
const SUNKEN: Layer = ({ kind, rooted }, body) => kind[body] === DRIVEN || rooted[body] === 1;
const LOOSE: Layer = (bodies, body) => ALL(bodies, body) && !SUNKEN(bodies, body);

/** The hero winces at a blow of this many m/s. */
const PAINFUL_SPEED = 7;

/** What the play screen adds to a game's picture. */
export interface Extras {
  /** A second game of the same level, whose bodies are shown faintly. */
  readonly ghost?: Game;
  readonly race?: Race;
  /** The seconds since the win, for the scene in which the jar is filled. */
  readonly potted?: number;
}

/** Draws a game. It keeps nothing of the game's own, so each frame may be of another game or of an edited one. */
export class SceneView {
  readonly camera: Camera;
  /** For a screen's own drawing, over everything else. It is in metres, with y up, and is destroyed with the view. */
  readonly overlay = new Container({ isRenderGroup: true });

  private readonly root = new Container();
  private readonly world = new Container({ isRenderGroup: true });
  private readonly ground = new Container({ isRenderGroup: true });
  private readonly bodies: GlossyBodies | FlatBodies;
  /** Doors and platforms slide into the ground, and soft ground is rooted in it, so they are drawn behind it. */
  private readonly sunkenBodies: GlossyBodies | FlatBodies;
  private readonly pottedJelly: GlossyBodies | FlatBodies;
  private readonly potting = new Potting();
  private readonly rival = new RivalView();
  private readonly pictures = new Pictures();
  private readonly water: ClearWater | FlatWater;
  private readonly machines = new MachinesView();
  private readonly belts = new Sketch(drawBelts);
  private readonly ropes = new Sketch(drawRopes);
  private readonly ghost = new FlatBodies();
  private readonly ghostWater = new FlatWater();
  private readonly ghostRopes = new Sketch(drawRopes);
  private readonly ghostFace = new Face();
  private readonly joints = new Sketch(drawJoints);
  private readonly cherries = new Cherries();
  private readonly face = new Face();
  /** The hero's face is in front of the other bodies, until it is in the jelly that they are set in. */
  private readonly faceLayers = { loose: artLayer(), potted: artLayer() };
  private readonly onlookers = new Onlookers();
  private readonly thrusters = new Thrusters();
  private readonly jar = new JarView();
  private readonly sparks = new Sparks();
  private readonly splats = new Splats();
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
    const Bodies = stage.drawsMeshes ? GlossyBodies : FlatBodies;
    [this.bodies, this.sunkenBodies, this.pottedJelly] = [new Bodies(), new Bodies(), new Bodies()];
    this.water = stage.drawsMeshes ? new ClearWater() : new FlatWater();
    this.ghost.view.alpha = this.ghostFace.view.alpha = 0.7;
    this.ghostRopes.view.alpha = 0.35;
    this.ghostWater.view.alpha = 0.55;
    this.root.addChild(this.world);
    this.world.addChild(
      artLayer(this.machines.behind),
      ...(stage.drawsMeshes ? [] : [this.water.view]),
      this.ghostWater.view,
      this.sunkenBodies.view,
      artLayer(this.ground, this.belts.view, this.machines.front, this.ropes.view, this.cherries.view),
      this.ghost.view,
      artLayer(this.ghostRopes.view, this.ghostFace.view),
      this.rival.view,
      this.pottedJelly.view,
      this.faceLayers.potted,
      this.bodies.view,
      artLayer(this.thrusters.view, this.joints.view, this.onlookers.view),
      this.faceLayers.loose,
      ...(stage.drawsMeshes ? [this.water.view] : []),
      artLayer(this.jar.view, this.potting.lid, this.face.hat.view, this.splats.view, this.sparks.view),
      this.overlay,
    );
  }

  /** Call this after each tick, to splash and wince at what happened in it. */
  react(game: Game): void {
    const { world, hero } = game;
    const { flavour } = this.stage.outfit;
    for (const event of game.events) {
      if (event.body === hero?.body && event.strength > PAINFUL_SPEED) this.face.wince();
      const tint = hasBody(world, event.body)
        ? paintOf(game, rowOf(world, event.body), flavour).tint
        : goneTint(game, flavour, event.tag);
      if (event.kind === 'pop') this.splats.add(event, tint, this.stage.reducedMotion);
      else if (!this.stage.reducedMotion) this.sparks.burst(event, tint.flesh);
    }
    this.onlookers.react(game);
  }

  draw(game: Game, blend: number, seconds: number, { ghost, race, potted }: Extras = {}): void {
    const { camera, stage, potting } = this;
    const motion = stage.reducedMotion ? 0 : seconds;
    this.time += motion;
    this.updateScenery(game);
    this.backdrop?.update(camera, game.level.hero?.at[1] ?? 0, stage.reducedMotion, this.time);
    this.world.scale.set(camera.zoom, -camera.zoom);
    this.world.position.set(...camera.toScreen([0, 0]));

    this.drawPotting(game, potted);
    const loose: Layer = (bodies, body) => LOOSE(bodies, body) && !potting.replaces(game, body);
    const skinOf = (body: number) => this.pictures.skinOf(game, body);
    this.pictures.update(game.level.pictures);
    this.bodies.update({ ...this.frameOf(game, blend, loose), skinOf });
    this.sunkenBodies.update({ ...this.frameOf(game, blend, SUNKEN), skinOf });
    this.pictures.keepOnly(game.level.pictures);
    this.water.update(game.world, blend, camera.visible);
    this.machines.update(game, blend, motion);
    this.drawGhost(ghost, blend, seconds);
    for (const sketch of [this.belts, this.ropes, this.joints]) sketch.update(game.world, blend);
    this.cherries.update(game.cherries, this.time);
    this.rival.update(race, game, camera.visible, seconds);
    this.drawFace(game, blend, seconds);
    this.onlookers.update(game, blend, camera.visible, seconds, motion);
    this.thrusters.update(game, blend, this.time);
    this.jar.update(game.jar, game.status === 'won', this.time, motion);
    this.splats.update(game.world, seconds);
    this.sparks.update(seconds);
    stage.draw(this.root);
  }

  dispose(): void {
    this.bodies.destroy();
    this.sunkenBodies.destroy();
    this.pottedJelly.destroy();
    this.pictures.keepOnly([]);
    this.water.destroy();
    this.backdrop?.destroy();
    this.root.destroy({ children: true, context: true });
  }

  private drawPotting(game: Game, time: number | undefined): void {
    const { potting, pottedJelly } = this;
    potting.update(game, time, THEME_LOOKS[game.level.theme ?? 'pantry'].distance);
    pottedJelly.view.visible = potting.showing;
    if (!potting.showing) return;
    const paint = heroPaint(game, this.stage.outfit.flavour);
    pottedJelly.update({
      ...this.frameOf(game, 1, ALL),
      world: potting.puppet.world,
      shows: () => true,
      paintOf: () => paint,
    });
  }

  private drawFace(game: Game, blend: number, seconds: number): void {
    const { face, faceLayers } = this;
    const { wearer, hatLift } = this.potting;
    const layer = wearer ? faceLayers.potted : faceLayers.loose;
    if (face.view.parent !== layer) layer.addChild(face.view);
    face.hat.wear(this.stage.outfit.hat);
    face.update(wearer ?? game, blend, seconds);
    face.hat.view.y -= CM * hatLift;
  }

  private drawGhost(ghost: Game | undefined, blend: number, seconds: number): void {
    for (const { view } of [this.ghost, this.ghostWater, this.ghostRopes, this.ghostFace])
      view.visible = ghost !== undefined;
    if (!ghost) return;
    const frame = this.frameOf(ghost, blend, ALL);
    this.ghost.update({ ...frame, paintOf: (body) => paled(frame.paintOf(body)) });
    this.ghostWater.update(ghost.world, blend, this.camera.visible);
    this.ghostRopes.update(ghost.world, blend);
    this.ghostFace.update(ghost, blend, seconds);
  }

  private frameOf(game: Game, blend: number, layer: Layer): BodyFrame {
    const shows = (body: number) => layer(game.world.bodies, body);
    const { visible, zoom } = this.camera;
    const sharpness = zoom * this.stage.renderer.resolution;
    return {
      world: game.world,
      blend,
      shows,
      visible,
      sharpness,
      paintOf: (body) => paintOf(game, body, this.stage.outfit.flavour),
    };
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
