import { bindCells } from './collision/cells.ts';
import { greatestStretch, LOCKING_STRETCH, StrainLimit } from './constraints/strain-limit.ts';
import { Tethers } from './constraints/tethers.ts';
import type { Volume } from './constraints/volume.ts';
import { giveOf, weave } from './constraints/weave.ts';
import { endsOf, type Fabric } from './fabric.ts';
import type { Particles } from './particles.ts';
import type { ClothSettings } from './settings.ts';
import { type Problem, type Solver, SOLVERS } from './solvers/index.ts';
import { Tearing } from './tearing.ts';
import { TEXTILES } from './textiles.ts';

/** The parts of a simulation that depend on where the pins and the tears are. */
export class Rig {
  readonly solver: Solver;
  /** The two ends of each thread that still holds. */
  readonly threads: Int32Array;
  readonly threadLimit: StrainLimit;
  readonly tethers?: Tethers;
  readonly tearing?: Tearing;

  /** `seconds` is the time over which the integrator lets a constraint's force act. */
  constructor(
    fabric: Fabric,
    particles: Particles,
    settings: ClothSettings,
    seconds: number,
    contacts: Problem['contacts'],
    volume?: Volume,
  ) {
    const { heap } = particles;
    const give = giveOf(fabric, settings);
    const constraints = weave(fabric, settings, seconds);
    // A hole lets the air out.
    if (volume && fabric.tornCount === 0) constraints.push(volume);
    this.solver = new SOLVERS[settings.solver]({
      fabric,
      particles,
      constraints,
      contacts,
      give,
      cycle: settings.cycle,
    });
    // Distances in a pillow run round its seam, not straight through the lattice.
    if (!fabric.cut.closed) this.tethers = new Tethers(fabric, particles, settings.tethers ? give : LOCKING_STRETCH);
    if (settings.tearing) this.tearing = new Tearing(fabric, particles, give, TEXTILES[settings.fabric].toughness);
    const threads = fabric.edges.filter((edge) => !edge.bias && fabric.holds(edge));
    this.threadLimit = new StrainLimit(particles, threads, greatestStretch(fabric, settings));
    this.threads = heap.integers(endsOf(threads));
    bindCells(heap, fabric);
  }
}
