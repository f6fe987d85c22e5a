import { length } from '../math/index.ts';
import type { Cut } from './scene.ts';

/** One or two triangles' shared side, with the corner of each that lies opposite it. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  /** Whether it is a cell's diagonal rather than a thread. */
  readonly bias: boolean;
  readonly restLength: number;
  readonly triangles: number[];
  readonly wings: number[];
}

/** The two ends of each edge in turn. */
export function endsOf(edges: readonly Edge[]): Int32Array {
  const ends = new Int32Array(2 * edges.length);
  edges.forEach(({ from, to }, edge) => {
    ends[2 * edge] = from;
    ends[2 * edge + 1] = to;
  });
  return ends;
}

/** The cloth's topology and flat rest shape: a lattice of particles, with two triangles to a cell. */
export class Fabric {
  readonly particleCount: number;
  /** For each panel, the particle at lattice point column + row * resolution. */
  readonly panels: Int32Array[];
  readonly columns: Int32Array;
  readonly rows: Int32Array;
  /** The rest distance between neighbouring columns, in metres. */
  readonly columnGap: number;
  readonly rowGap: number;
  /** Three particles each, anticlockwise from the front. Triangles 2c and 2c + 1 make cell c. */
  readonly triangles: Int32Array;
  /** 1 for each triangle that has been torn out. */
  readonly torn: Uint8Array;
  /** 1 for each particle on the rim of a tear. */
  readonly frayed: Uint8Array;
  tornCount = 0;
  /** In the order in which the solver sweeps them. */
  readonly edges: readonly Edge[];

  constructor(
    readonly resolution: number,
    readonly cut: Cut,
  ) {
    const points = resolution * resolution;
    const last = resolution - 1;
    const front = Int32Array.from({ length: points }, (_, point) => point);
    const onRim = (point: number) => (point % resolution) % last === 0 || Math.floor(point / resolution) % last === 0;
    let count = points;
    this.panels = cut.closed ? [front, front.map((point) => (onRim(point) ? point : count++))] : [front];
    this.particleCount = count;
    this.columns = new Int32Array(count);
    this.rows = new Int32Array(count);
    for (const panel of this.panels) {
      panel.forEach((particle, point) => {
        this.columns[particle] = point % resolution;
        this.rows[particle] = Math.floor(point / resolution);
      });
    }
    this.columnGap = cut.width / last;
    this.rowGap = cut.length / last;
    this.triangles = Int32Array.from(this.panels.flatMap((panel) => this.triangulate(panel, panel !== front)));
    this.torn = new Uint8Array(this.triangles.length / 3);
    this.frayed = new Uint8Array(count);
    this.edges = this.findEdges();
  }

  /** How far apart two particles of one panel are when the cloth lies flat. */
  restDistance(a: number, b: number): number {
    return length((this.columns[a] - this.columns[b]) * this.columnGap, (this.rows[a] - this.rows[b]) * this.rowGap);
  }

  /** Whether the straight line through the weave between two particles of a panel meets no tear. */
  isWholeBetween(a: number, b: number, panel = this.panels[0]): boolean {
    if (this.tornCount === 0) return true;
    const { columns, rows } = this;
    const strides = Math.max(1, Math.abs(columns[b] - columns[a]), Math.abs(rows[b] - rows[a]));
    for (let stride = 0; stride <= strides; stride++) {
      const column = Math.round(columns[a] + ((columns[b] - columns[a]) * stride) / strides);
      const row = Math.round(rows[a] + ((rows[b] - rows[a]) * stride) / strides);
      if (this.frayed[panel[column + row * this.resolution]]) return false;
    }
    return true;
  }

  /** An edge holds for as long as one of its triangles does. */
  holds({ triangles }: Edge, torn = this.torn): boolean {
    return !torn[triangles[0]] || (triangles.length > 1 && !torn[triangles[1]]);
  }

  tear(triangle: number): void {
    if (this.torn[triangle]) return;
    this.torn[triangle] = 1;
    this.tornCount++;
    for (let corner = 0; corner < 3; corner++) this.frayed[this.triangles[3 * triangle + corner]] = 1;
  }

  /** Diagonals alternate, so that the sheet folds no more easily one way than the other. */
  private triangulate(panel: Int32Array, reversed: boolean): number[] {
    const { resolution } = this;
    const corners: number[] = [];
    const add = (a: number, b: number, c: number) => corners.push(a, reversed ? c : b, reversed ? b : c);
    for (let row = 0; row < resolution - 1; row++) {
      for (let column = 0; column < resolution - 1; column++) {
        const point = column + row * resolution;
        const [near, right] = [panel[point], panel[point + 1]];
        const [below, far] = [panel[point + resolution], panel[point + resolution + 1]];
        // The back's diagonals cross the front's, or the two would share a triangle in a pillow's corner.
        if ((column + row + Number(reversed)) % 2 === 0) {
          add(near, below, far);
          add(far, right, near);
        } else {
          add(right, near, below);
          add(below, far, right);
        }
      }
    }
    return corners;
  }

  private findEdges(): Edge[] {
    const { triangles, columns, rows } = this;
    const edges = new Map<number, Edge>();
    const addSide = (triangle: number, from: number, to: number, wing: number) => {
      const key = Math.min(from, to) * this.particleCount + Math.max(from, to);
      const known = edges.get(key);
      known?.triangles.push(triangle);
      known?.wings.push(wing);
      if (known) return;
      const bias = columns[from] !== columns[to] && rows[from] !== rows[to];
      edges.set(key, { from, to, bias, restLength: this.restDistance(from, to), triangles: [triangle], wings: [wing] });
    };
    for (let first = 0; first < triangles.length; first += 3) {
      addSide(first / 3, triangles[first], triangles[first + 1], triangles[first + 2]);
      addSide(first / 3, triangles[first + 1], triangles[first + 2], triangles[first]);
      addSide(first / 3, triangles[first + 2], triangles[first], triangles[first + 1]);
    }
    // Row by row, which carries a pull down the sheet; even columns first, so that the processor can overlap neighbours.
    const turns = Array.from({ length: 6 * this.resolution }, (): Edge[] => []);
    for (const edge of edges.values()) {
      const { from, to, bias } = edge;
      const kind = bias ? 2 : rows[from] === rows[to] ? 0 : 1;
      turns[6 * Math.min(rows[from], rows[to]) + 2 * kind + (Math.min(columns[from], columns[to]) % 2)].push(edge);
    }
    return turns.flat();
  }
}
