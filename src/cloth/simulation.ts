import { Floor } from './collision/floor.ts';
import { SelfContacts } from './collision/self-contacts.ts';
import { SphereContacts } from './collision/sphere-contacts.ts';
import type { Constraints } from './constraints/constraint.ts';
import { Tethers } from './constraints/tethers.ts';
import { Volume } from './constraints/volume.ts';
import { giveOf, weave } from './constraints/weave.ts';
import { DAMPERS, DAMPING_RATE } from './damping.ts';
import { Fabric } from './fabric.ts';
import { Hand } from './hand.ts';
import { type Integrator, INTEGRATORS } from './integrators.ts';
import { type Particles, placeParticles } from './particles.ts';
import type { ClothScene, Vector } from './scene.ts';
import type { ClothSettings } from './settings.ts';
import { type Solver, SOLVERS } from './solvers/index.ts';
import { Sphere } from './sphere.ts';
import { Tearing } from './tearing.ts';
import { Wind } from './wind.ts';

/** The most passes over the contacts in a substep. A second is needed only when layers have crossed. */
const CONTACT_PASSES = 4;

const SETTLING_PASSES = 16;

/** The parts that depend on where the pins and the tears are. */
interface Rig {
  readonly constraints: readonly Constraints[];
  readonly solver: Solver;
  readonly tethers?: Tethers;
  readonly tearing?: Tearing;
}

/** One cloth in its scene. */
export class ClothSimulation {
  readonly fabric: Fabric;
  readonly particles: Particles;
  readonly sphere?: Sphere;
  /** Simulated seconds, at the end of the last whole step. */
  time = 0;
  hand?: Hand;

  private readonly substep: { readonly seconds: number };
  private readonly damping: { readonly share: number };
  private readonly integrator: Integrator;
  private readonly floor: Floor;
  private readonly sphereContacts?: SphereContacts;
  private readonly selfContacts?: SelfContacts;
  private readonly wind?: Wind;
  private readonly volume?: Volume;
  private rig?: Rig;
  private substepsDone = 0;

  /** Given an `earlier` run of the same scene and resolution, it takes that cloth over as it lies. */
  constructor(
    readonly scene: ClothScene,
    readonly settings: ClothSettings,
    earlier?: ClothSimulation,
  ) {
    const { rate, friction } = settings;
    earlier?.letGo();
    const fabric = (this.fabric = earlier?.fabric ?? new Fabric(settings.resolution, scene));
    const particles = (this.particles = earlier?.particles ?? placeParticles(fabric, scene));
    this.time = earlier?.time ?? 0;
    this.substep = { seconds: 1 / (rate * settings.substeps) };
    this.damping = { share: DAMPING_RATE / (rate + DAMPING_RATE) };
    this.integrator = new INTEGRATORS[settings.integrator](particles, this.substep.seconds);
    this.floor = new Floor(particles, friction, scene.floorRadius);
    this.sphere = earlier?.sphere ?? (scene.sphere && new Sphere(scene.sphere, scene.floorRadius));
    this.sphereContacts = this.sphere && new SphereContacts(this.sphere, fabric, particles, friction);
    if (settings.selfCollision) this.selfContacts = new SelfContacts(fabric, particles, friction);
    if (settings.wind > 0) this.wind = new Wind(fabric, particles, settings.wind, 1 / rate);
    if (scene.closed) this.volume = earlier?.volume ?? new Volume(fabric.triangles, particles.positions);
    this.rig = this.buildRig();
  }

  /** Eases out the strain of a start that is only roughly the fabric's shape, which would otherwise go off as a jolt. */
  settle(): this {
    const { positions, previous } = this.particles;
    for (let pass = 0; pass < SETTLING_PASSES; pass++) {
      previous.set(positions);
      this.sphereContacts?.findWideTriangles();
      this.solve(1);
      this.separateFromScenery();
    }
    return this;
  }

  /** Advances by one time step. */
  step(): void {
    while (!this.advance());
  }

  /** Runs one substep, so that a slow step can be spread over frames. Returns whether that finished a step. */
  advance(): boolean {
    if (this.substepsDone === 0) this.beginStep();

    this.integrator.predict();
    this.sphere?.advance(this.substep);
    this.hand?.advance(this.substep, this.sphere);
    this.solve(this.settings.iterations);
    this.separateContacts();
    this.integrator.deriveVelocities();

    if (++this.substepsDone < this.settings.substeps) return false;
    if (this.rig?.tearing?.snap()) this.rig = undefined;
    this.substepsDone = 0;
    this.time += 1 / this.settings.rate;
    return true;
  }

  setPinned(particle: number, pinned: boolean): void {
    this.particles.setPinned(particle, pinned);
    this.rig = undefined;
  }

  grab(particle: number): void {
    this.letGo();
    this.hand = new Hand(this.particles, particle);
    this.setPinned(particle, true);
  }

  /** A sheet that cannot tear holds the hand back. */
  pullTo(point: Vector): void {
    this.hand?.reachFor(point);
    if (!this.settings.tearing) this.hand?.stayWithinReach(this.fabric, giveOf(this.fabric, this.settings));
  }

  letGo(): void {
    if (this.hand) this.setPinned(this.hand.particle, this.hand.heldPin);
    this.hand = undefined;
  }

  rip(triangle: number): void {
    this.fabric.tear(triangle);
    this.rig = undefined;
  }

  private beginStep(): void {
    const { motions } = this.integrator;
    const damp = DAMPERS[this.settings.damping];
    this.wind?.blow(motions, this);
    if (damp) for (let i = 0; i < motions.length; i++) damp(this.particles, motions[i], this.damping);
    this.sphereContacts?.findWideTriangles();
  }

  private solve(iterations: number): void {
    const { constraints, solver, tethers } = (this.rig ??= this.buildRig());
    tethers?.project(this.particles.positions);
    for (let kind = 0; kind < constraints.length; kind++) constraints[kind].multipliers.fill(0);
    solver.solve(iterations);
  }

  /** What cannot yield comes last, and so has the last word. */
  private separateContacts(): void {
    this.separateFromScenery();
    for (let pass = 0; this.selfContacts && pass < CONTACT_PASSES; pass++) {
      const crossed = this.selfContacts.separate();
      this.separateFromScenery();
      if (!crossed) break;
    }
  }

  private separateFromScenery(): void {
    this.sphereContacts?.separate();
    this.floor.separate();
  }

  private buildRig(): Rig {
    const { fabric, particles, settings, volume } = this;
    const constraints = weave(fabric, settings, this.integrator.forceSeconds);
    // A hole lets the air out.
    if (volume && fabric.tornCount === 0) constraints.push(volume);
    const give = giveOf(fabric, settings);
    const solver = new SOLVERS[settings.solver]({ fabric, particles, constraints, give });
    // Distances in a pillow run round its seam, not straight through the lattice.
    const needsTethers = settings.tethers && !fabric.cut.closed && !solver.reachesPins;
    return {
      constraints,
      solver,
      tethers: needsTethers ? new Tethers(fabric, particles, give) : undefined,
      tearing: settings.tearing ? new Tearing(fabric, particles) : undefined,
    };
  }
}
