import { vec3 } from 'gl-matrix';
import { Container, UniformGroup, type WebGLRenderer } from 'pixi.js';
import { LANES, type Look, PLATE, type Take, type TextileName, vectorAt } from '../../cloth/studio/index.ts';
import type { Area, Camera } from './camera.ts';
import type { Light } from './light.ts';
import { destroyModel, type Model, model } from './materials.ts';
import { addPuffs } from './puffs.ts';
import type { StageSet } from './sets.ts';
import { cakeGeometry, screenGeometry } from './shapes.ts';
import { Sheet } from './sheet.ts';
import { FLAVOURS, Sweets } from './sweets.ts';

const LOOKS: Look[] = ['woven', 'wireframe', 'strain'];
const TEXTILES: TextileName[] = ['cotton', 'silk', 'denim', 'leather', 'rubber'];

/** In metres. */
const PIN_RADIUS = 0.045;

/** In seconds. */
const BLINK = { every: 3.7, lasts: 0.14 };

/** One take, drawn on its cake in its own part of the canvas. */
export class Pane {
  /** From the world to the whole canvas's clip space, as last drawn. */
  readonly projection = new Float32Array(16);
  private readonly sheet: Sheet;
  private readonly balls = new Sweets(48);
  private readonly trimmings = new Sweets(16);
  private readonly scene = new Container<Model>();
  private readonly casters = new Container<Model>();
  private readonly inputs;

  constructor(
    readonly take: Take,
    private readonly set: StageSet,
    private readonly light: Light,
  ) {
    const { fabric } = take.simulation;
    this.sheet = new Sheet(fabric, take.shown);
    this.inputs = new UniformGroup({
      uProjection: { type: 'mat4x4<f32>', value: this.projection },
      uEye: { type: 'vec4<f32>', value: new Float32Array(4) },
      uToLight: { type: 'vec3<f32>', value: light.direction },
      uLightProjection: { type: 'mat4x4<f32>', value: light.projection },
      uDye: { type: 'vec3<f32>', value: set.dye },
      uSize: { type: 'vec2<f32>', value: [fabric.cut.width, fabric.cut.length] },
      uCells: { type: 'f32', value: fabric.resolution - 1 },
      uLook: { type: 'f32', value: 0 },
      uTextile: { type: 'f32', value: 0 },
      uGaze: { type: 'vec3<f32>', value: new Float32Array(3) },
      uEyesOpen: { type: 'f32', value: 1 },
      uPlateTop: { type: 'f32', value: PLATE.top },
      uPlateRadius: { type: 'f32', value: PLATE.radius },
      uAspect: { type: 'f32', value: 1 },
      uYaw: { type: 'f32', value: 0 },
      uPixel: { type: 'f32', value: 0 },
    });
    const lit = { inputs: this.inputs, uShadowMap: light.shadowMap.source };
    const fromLight = { inputs: new UniformGroup({ uProjection: { type: 'mat4x4<f32>', value: light.projection } }) };
    // Nearest first, so that the depth test spares the shading of what is hidden.
    this.scene.addChild(
      model('sweet', this.trimmings.geometry, lit),
      model('sheet', this.sheet.geometry, lit),
      model('sweet', this.balls.geometry, lit),
      model('cake', cakeGeometry(), lit),
      model('backdrop', screenGeometry(), { inputs: this.inputs }),
    );
    this.casters.addChild(
      model('sweetCaster', this.trimmings.geometry, fromLight),
      model('sheetCaster', this.sheet.geometry, fromLight),
      model('sweetCaster', this.balls.geometry, fromLight),
    );
    for (const caster of this.casters.children) caster.blendMode = 'max';
  }

  /** The subject is framed in `area`, and nothing is drawn outside `bounds`. */
  draw(renderer: WebGLRenderer, camera: Camera, look: Look, area: Area, bounds: Area): void {
    const { screen, resolution, gl } = renderer;
    const { uniforms } = this.inputs;
    camera.project(this.projection, area, screen);
    uniforms.uEye.set(camera.eye());
    uniforms.uLook = LOOKS.indexOf(look);
    uniforms.uTextile = TEXTILES.indexOf(this.take.simulation.settings.fabric);
    uniforms.uAspect = screen.width / screen.height;
    uniforms.uYaw = camera.pose.yaw;
    uniforms.uPixel = 2 / (screen.height * resolution);
    this.sheet.update(look === 'strain');
    this.placeSweets();
    this.animateFace(camera);

    this.light.cast(renderer, this.casters);
    const [left, right] = [bounds.x, bounds.x + bounds.width].map((x) => Math.round(x * resolution));
    const [top, bottom] = [bounds.y, bounds.y + bounds.height].map((y) => Math.round((screen.height - y) * resolution));
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(left, bottom, right - left, top - bottom);
    renderer.render(this.scene);
    gl.disable(gl.SCISSOR_TEST);
  }

  destroy(): void {
    const geometries = this.scene.children.map(({ geometry }) => geometry);
    for (const mesh of [...this.scene.children, ...this.casters.children]) destroyModel(mesh);
    for (const geometry of geometries) geometry.destroy(true);
    this.scene.destroy();
    this.casters.destroy();
  }

  private placeSweets(): void {
    const { trimmings, balls } = this;
    const { shown, simulation } = this.take;
    for (const { from, to, radius } of simulation.scene.rods ?? []) trimmings.add(FLAVOURS.cane, radius, from, to);
    for (const pin of shown.pins) trimmings.add(FLAVOURS.cherry, PIN_RADIUS, vectorAt(shown.positions, pin));
    if (shown.jet) addPuffs(trimmings, shown.jet, shown.time);
    this.scene.children[0].visible = this.casters.children[0].visible = trimmings.flush();
    for (let ball = 0; ball < shown.ballCount; ball++) {
      balls.add(FLAVOURS.gumball - ball, shown.balls[LANES * ball + 3], vectorAt(shown.balls, ball));
    }
    balls.flush();
  }

  /** The gumballs watch the player, and the first turns them a little toward the middle of the cake. */
  private animateFace(camera: Camera): void {
    const { uniforms } = this.inputs;
    const { balls, time } = this.take.shown;
    const { yaw, pitch } = camera.pose;
    vec3.normalize(uniforms.uGaze, [
      Math.sin(yaw) - 0.2 * balls[0],
      0.6 * pitch - 0.15,
      Math.cos(yaw) - 0.2 * balls[2],
    ]);
    uniforms.uEyesOpen = time % BLINK.every > BLINK.every - BLINK.lasts ? 0.12 : 1;
  }
}
