// Despite its name, this is what lets Pixi run without eval, under a strict content security policy.
import 'pixi.js/unsafe-eval';
// A renderer takes only the pipes that are registered when it is made, and screens load later than that.
import 'pixi.js/graphics';
import 'pixi.js/mesh';
import { autoDetectRenderer, Container, type Renderer, RendererType, WebGLRenderer } from 'pixi.js';
import { PLAIN_OUTFIT } from '../game/index.ts';

const CREAM = 0xffe8d6;

async function createRenderer(): Promise<Renderer> {
  const canvas = document.createElement('canvas');
  const buffers = { antialias: true, depth: true, stencil: true };
  // Input comes from the DOM, and text is in it, so none of Pixi's extras are wanted.
  const options = { ...buffers, canvas, autoDensity: true, background: CREAM, skipExtensionImports: true };
  // Pixi would settle for WebGL 1, which cannot run our shaders.
  const context = canvas.getContext('webgl2', { ...buffers, alpha: false });
  if (!context) return autoDetectRenderer({ ...options, preference: ['canvas'] });
  const renderer = new WebGLRenderer();
  await renderer.init({ ...options, context });
  return renderer;
}

/** The one canvas that every mode draws on. */
export class Stage {
  /** Whether to leave out the motion that is only decoration. */
  reducedMotion = false;
  /** What the hero wears, in every mode. */
  outfit = PLAIN_OUTFIT;
  private readonly nothing = new Container();

  private constructor(
    readonly renderer: Renderer,
    private readonly host: HTMLElement,
  ) {}

  static async create(host: HTMLElement): Promise<Stage> {
    const renderer = await createRenderer();
    host.append(renderer.canvas);
    const stage = new Stage(renderer, host);
    stage.fit();
    stage.clear();
    return stage;
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.canvas;
  }

  /** In CSS pixels. */
  get width(): number {
    return this.renderer.screen.width;
  }

  get height(): number {
    return this.renderer.screen.height;
  }

  /** Without WebGL 2, Pixi falls back to a 2D canvas that skips every mesh. */
  get drawsMeshes(): boolean {
    return this.renderer.type !== (RendererType.CANVAS as number);
  }

  /** Follows the host's size and the screen's pixel ratio. */
  fit(): void {
    const { clientWidth, clientHeight } = this.host;
    const changed =
      Math.round(this.width) !== clientWidth ||
      Math.round(this.height) !== clientHeight ||
      this.renderer.resolution !== devicePixelRatio;
    if (changed) this.renderer.resize(clientWidth, clientHeight, devicePixelRatio);
  }

  clear(): void {
    this.draw(this.nothing);
  }

  draw(scene: Container): void {
    this.renderer.render(scene);
  }
}
