// Runs the miniature solver for a figure: in real time, or one projection at a time.
import { type Box, type Point, TICK } from '../math/index.ts';
import type { Brush } from './brush.ts';
import type { Note, Scene } from './figure.ts';
import { drawMarks, formatChange, type Marks, VELOCITY_ARROW } from './marks.ts';
import { type Constraint, type Particle, step, type System } from './method/loop.ts';
import { atMost, minus, mix, plus, times } from './method/vectors.ts';

/** How fast a held particle closes on the hand, in 1/s, and the most that the hand accelerates the scene, in m/s². */
const FOLLOW_RATE = 16;
const STRENGTH = 80;

/** In m/s. A particle that is moved by hand while time stands still comes back in one step, at any speed. */
const TOP_SPEED = 14;

export interface Model extends System {
  readonly view: Box;
  /** The particles that can be dragged. */
  readonly handles: readonly Particle[];
  /** Simulated seconds to a real one. */
  readonly pace?: number;
  /** A pass over the velocities that is part of the lesson, and so is stepped like a projection. */
  readonly velocityPass?: { readonly name: string; run(): void };
  /** What else the figure does after each step. */
  afterStep?(): void;
  /** Called after each tick of running. */
  afterTick?(): void;
  reading(): string;
  /** `at` gives a particle's place in this frame. */
  draw(brush: Brush, at: (particle: Particle) => Point): void;
}

type Stage = 'predict' | Constraint | 'derive' | 'velocities';

export class Miniature implements Scene {
  note: Note | undefined;
  private marks?: Marks;
  private hand?: { readonly particle: Particle; readonly target: Point };
  /** The time step in hand, and what it will do next. */
  private underWay?: { readonly stages: Iterator<Stage, void>; next: Stage };
  /** Time that has passed but is not yet simulated, in seconds. */
  private owed = 0;
  /** Where the particles were before the latest steps, and the time that those took. */
  private before?: { readonly places: Map<Particle, Point>; readonly seconds: number };

  constructor(readonly model: Model) {}

  get isMidStep(): boolean {
    return this.underWay !== undefined;
  }

  get isHeld(): boolean {
    return this.hand !== undefined;
  }

  /** Carries everything elsewhere, with no speed and no streak in the picture. */
  shift(by: Point): void {
    for (const it of this.model.particles) {
      it.x = it.p = plus(it.p, by);
      this.before?.places.set(it, plus(this.before.places.get(it) ?? it.p, by));
    }
  }

  handles(): Point[] {
    return this.model.handles.map(({ p }) => p);
  }

  hold(handle: number, target: Point, paused: boolean): void {
    const particle = this.model.handles[handle];
    this.hand = { particle, target };
    if (!paused) return;
    particle.p = target;
    // The step in hand is given up, so that every constraint gets to answer.
    for (const it of this.model.particles) it.x = it.p;
    this.underWay = this.before = this.marks = undefined;
    this.note = { phase: 'hand', text: 'Moved by hand. Now step, and see the constraints answer.' };
  }

  release(): void {
    this.hand = undefined;
  }

  tick(): void {
    const { particles, h, pace = 1 } = this.model;
    this.note = this.marks = undefined;
    this.owed += pace * TICK;
    const steps = Math.floor(this.owed / h + 1e-6);
    if (steps === 0) return;
    this.owed -= steps * h;
    this.before = { places: new Map(particles.map((it) => [it, it.p])), seconds: steps * h };
    for (let k = 0; k < steps; k++) this.runToEndOfStep();
    this.model.afterTick?.();
  }

  step(): void {
    const { particles, velocityPass } = this.model;
    const stage = this.underWay?.next ?? 'predict';
    const earlier = new Map(particles.map((it) => [it, { ...it }]));
    const moves = (of: readonly Particle[]) =>
      of.map((it) => {
        const from = earlier.get(it)?.p ?? it.p;
        return [from, minus(it.p, from)] as const;
      });
    const measured = typeof stage === 'string' ? undefined : stage.measure();
    this.advance();
    this.before = undefined;

    if (stage === 'predict') {
      this.note = { phase: stage, text: 'Predict: move as if nothing were in the way.' };
      this.marks = { ink: 'velocity', areMoves: true, arrows: moves(particles) };
    } else if (typeof stage === 'string') {
      this.showVelocities(stage, stage === 'derive' ? 'Derive: v is the move, over h.' : `${velocityPass?.name}.`);
    } else if (measured) {
      const arrows = moves(measured.gradients.map(([it]) => it));
      const text = formatChange(measured.C, stage.measure().C, stage.unit);
      this.note = { phase: 'project', text: `Project ${stage.name}: ${text}` };
      this.marks = { ink: 'move', areMoves: true, arrows };
    }
  }

  finishStep(): void {
    this.runToEndOfStep();
    this.before = undefined;
    this.showVelocities('derive', `The end of a time step of 1/${Math.round(1 / this.model.h)} s.`);
  }

  reading(): string {
    return this.model.reading();
  }

  draw(brush: Brush, blend: number): void {
    const { before, model } = this;
    const share = before ? Math.min(1, (this.owed + blend * (model.pace ?? 1) * TICK) / before.seconds) : 1;
    model.draw(brush, (it) => mix(before?.places.get(it) ?? it.p, it.p, share));
    if (this.marks) drawMarks(brush, this.marks, model.view);
  }

  private showVelocities(phase: Note['phase'], text: string): void {
    const arrows = this.model.particles.map(({ p, v }) => [p, times(VELOCITY_ARROW, v)] as const);
    this.note = { phase, text };
    this.marks = { ink: 'velocity', areMoves: false, arrows };
  }

  private *stages(): Generator<Stage, void> {
    const { model } = this;
    this.pull();
    yield* step(model);
    if (model.velocityPass) {
      yield 'velocities';
      model.velocityPass.run();
    }
    for (const it of model.particles) it.v = atMost(TOP_SPEED, it.v);
    model.afterStep?.();
  }

  /** Does the stage that is next. Running and stepping both come through here, so they give the same bits. */
  private advance(): void {
    const stages = this.underWay?.stages ?? this.stages();
    if (!this.underWay) stages.next();
    const { done, value } = stages.next();
    this.underWay = done ? undefined : { stages, next: value };
  }

  private runToEndOfStep(): void {
    do this.advance();
    while (this.underWay);
  }

  /** The hand is a bounded force and not a constraint, so that the constraints win against it. */
  private pull(): void {
    if (!this.hand) return;
    const { particle, target } = this.hand;
    const { particles, h } = this.model;
    const mass = particles.reduce((sum, { w }) => sum + (w > 0 ? 1 / w : 0), 0);
    const wanted = times(Math.min(FOLLOW_RATE, 1 / h), minus(target, particle.x));
    particle.v = plus(particle.v, atMost(STRENGTH * mass * particle.w * h, minus(wanted, particle.v)));
  }
}
