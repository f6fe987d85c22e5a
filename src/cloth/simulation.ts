import { Ball } from './ball.ts';
import { Contacts } from './collision/contacts.ts';
import { Solids } from './collision/solids.ts';
import { Volume } from './constraints/volume.ts';
import { giveOf } from './constraints/weave.ts';
import { DAMPERS } from './damping.ts';
import { Fabric } from './fabric.ts';
import { Glides } from './glides.ts';
import { Hand } from './hand.ts';
import { type Integrator, INTEGRATORS } from './integrators.ts';
import { MOST_BALLS, type Particles, placeParticles } from './particles.ts';
import { Rig } from './rig.ts';
import type { BallStart, ClothScene, Vector } from './scene.ts';
import { type ClothSettings, SKIN } from './settings.ts';
import { TEXTILES } from './textiles.ts';
import { Wind } from './wind.ts';

/** The most extra passes over the strain limit and the contacts in a substep. A calm cloth needs none. */
const LIMIT_PASSES = 12;

const SETTLING_PASSES = 16;

/** One cloth in its scene. */
export class ClothSimulation {
  readonly fabric: Fabric;
  readonly particles: Particles;
  readonly balls: Ball[];
  readonly wind: Wind;
  readonly contacts: Contacts;
  readonly glides = new Glides();
  /** Simulated seconds, at the end of the last whole step. */
  time = 0;
  hand?: Hand;

  private readonly substep: { readonly seconds: number };
  private readonly damping: { readonly share: number };
  private readonly integrator: Integrator;
  private readonly solids: Solids;
  private readonly volume?: Volume;
  /** The rig is the last thing on the heap, so that each can take the place of the one before. */
  private readonly rigStart: number;
  private builtRig?: Rig;
  private substepsDone = 0;
  /** Whether the last substep ran out of passes with a thread past its limit, as when the cloth is snagged. */
  private isOverstretched = false;

  /** Given an `earlier` run of the same scene and resolution, it takes that cloth over as it lies, and ends that run. */
  constructor(
    readonly scene: ClothScene,
    readonly settings: ClothSettings,
    earlier?: ClothSimulation,
  ) {
    const { rate, resolution } = settings;
    earlier?.letGo();
    const fabric = (this.fabric = earlier?.fabric ?? new Fabric(resolution, scene));
    const particles = (this.particles = earlier?.particles ?? placeParticles(fabric, scene));
    particles.heap.top = particles.heapTop;
    particles.setMass((TEXTILES[settings.fabric].density * scene.width * scene.length) / (resolution * resolution));
    this.balls = earlier?.balls ?? (scene.balls ?? []).map((start, slot) => new Ball(particles, slot, start));
    this.time = earlier?.time ?? 0;
    this.substep = { seconds: 1 / (rate * settings.substeps) };
    const dampingRate = DAMPERS[settings.damping]?.rate ?? 0;
    this.damping = { share: dampingRate / (rate + dampingRate) };
    this.integrator = new INTEGRATORS[settings.integrator](particles, this.substep.seconds);
    this.solids = new Solids(particles.heap, scene, this.balls);
    this.contacts = new Contacts(fabric, particles, settings, this.substep.seconds);
    this.wind = new Wind(fabric, particles, settings.wind, 1 / rate);
    if (scene.closed) this.volume = earlier?.volume ?? new Volume(fabric.triangles, particles.positions);
    this.rigStart = particles.heap.top;
    this.builtRig = this.buildRig();
  }

  /** Eases out the strain of a start that is only roughly the fabric's shape, which would otherwise go off as a jolt. */
  settle(): this {
    const { positions, previous, balls } = this.particles;
    this.solids.write(this.substep);
    for (let pass = 0; pass < SETTLING_PASSES; pass++) {
      previous.set(positions);
      balls.previous.set(balls.positions);
      this.solve(1);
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

    this.predict();
    this.glides.advance(this.settings.substeps - this.substepsDone);
    this.hand?.advance(this.substep, this.isOverstretched);
    this.solve(this.settings.iterations);
    this.deriveVelocities();
    this.contacts.restitute();

    if (++this.substepsDone < this.settings.substeps) return false;
    if (this.rig.tearing?.snap()) this.builtRig = undefined;
    this.substepsDone = 0;
    this.time += 1 / this.settings.rate;
    return true;
  }

  /** Returns nothing if there is no room for another. */
  addBall(start: BallStart): Ball | undefined {
    const { balls } = this;
    if (balls.length === MOST_BALLS) return undefined;
    return balls[balls.push(new Ball(this.particles, balls.length, start)) - 1];
  }

  setPinned(particle: number, pinned: boolean): void {
    this.particles.setPinned(particle, pinned);
    this.builtRig = undefined;
  }

  grab(particle: number): void {
    this.letGo();
    this.hand = new Hand(this.fabric, this.particles, particle);
    this.setPinned(particle, true);
  }

  /** A sheet that cannot tear holds the hand back. */
  pullTo(point: Vector): void {
    this.hand?.reachFor(point);
    if (!this.settings.tearing) this.hand?.stayWithinReach(giveOf(this.fabric, this.settings));
  }

  letGo(): void {
    if (this.hand) this.setPinned(this.hand.particle, this.hand.heldPin);
    this.hand = undefined;
  }

  rip(triangle: number): void {
    this.fabric.tear(triangle);
    this.builtRig = undefined;
  }

  private get rig(): Rig {
    return (this.builtRig ??= this.buildRig());
  }

  private buildRig(): Rig {
    const { fabric, particles, settings, integrator, contacts, volume } = this;
    particles.heap.top = this.rigStart;
    return new Rig(fabric, particles, settings, integrator.forceSeconds, contacts, volume);
  }

  private beginStep(): void {
    const { motions } = this.integrator;
    const damper = DAMPERS[this.settings.damping];
    this.wind.blow(motions, this);
    for (let i = 0; i < motions.length; i++) {
      damper?.damp(this.particles, motions[i], this.damping, this.rig.threads);
    }
  }

  private predict(): void {
    const { balls, substep } = this;
    this.integrator.predict();
    for (let i = 0; i < balls.length; i++) balls[i].predict(substep, this.scene.ground[0]);
    this.solids.write(substep);
  }

  /** The solver projects the contacts after each of its iterations. */
  private solve(iterations: number): void {
    const { contacts } = this;
    const { solver, tethers, threadLimit } = this.rig;
    contacts.forget(this.substepsDone === 0);
    tethers?.project();
    solver.solve(iterations);
    for (let pass = 0; pass < LIMIT_PASSES; pass++) {
      this.isOverstretched = threadLimit.project();
      if (!this.isOverstretched && contacts.depth < SKIN / 2) break;
      contacts.project();
    }
  }

  private deriveVelocities(): void {
    const { balls, substep } = this;
    this.integrator.deriveVelocities();
    for (let i = 0; i < balls.length; i++) balls[i].deriveVelocity(substep);
    this.solids.read(substep);
  }
}
