// Despite its name, this is what lets Pixi run without eval, under a strict content security policy.
import 'pixi.js/unsafe-eval';
// A renderer takes only the pipes that are registered when it is made, and screens load later than that.
import 'pixi.js/graphics';
import 'pixi.js/mesh';
import { autoDetectRenderer, Container, type Renderer, RendererType } from 'pixi.js';

const CREAM = 0xffe8d6;

function hasWebGL2(): boolean {
  const gl = document.createElement('canvas').getContext('webgl2');
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return gl !== null;
}

/** The one canvas that every mode draws on. */
export class Stage {
  /** Whether to leave out the motion that is only decoration. */
  reducedMotion = false;
  private readonly nothing = new Container();

  private constructor(
    readonly renderer: Renderer,
    private readonly host: HTMLElement,
  ) {}

  static async create(host: HTMLElement): Promise<Stage> {
    const renderer = await autoDetectRenderer({
      preference: hasWebGL2() ? ['webgl', 'canvas'] : ['canvas'],
      // Input comes from the DOM, and text is in it, so none of Pixi's extras are wanted.
      skipExtensionImports: true,
      antialias: true,
      depth: true,
      autoDensity: true,
      background: CREAM,
    });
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
