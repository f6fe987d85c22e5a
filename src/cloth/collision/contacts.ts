import { greatestStretch } from '../constraints/strain-limit.ts';
import type { Fabric } from '../fabric.ts';
import type { Particles } from '../particles.ts';
import type { ClothSettings } from '../settings.ts';
import { TEXTILES } from '../textiles.ts';
import { SelfContacts } from './self-contacts.ts';

/** The size of a `Contact` in kernels/contacts.ts. */
const CONTACT_BYTES = 112;

/** A `Run` in kernels/solids.ts. */
const RUN = { particles: 16, bytes: 32 };

/** How many contacts there is room for. The cloth's with itself come first, and may not crowd out those with solids. */
const ROOM = { fixed: 4096, selfPerParticle: 13, solidPerParticle: 3 };

/** How a ball meets the scenery and other balls. Its bounce off the cloth comes from the cloth's own springs. */
const BALL = { friction: 0.6, restitution: 0.6 };

/** Every contact of a substep, in one list. What cannot yield comes last in it, and so has the last word. */
export class Contacts {
  readonly self?: SelfContacts;
  /** The deepest that the last pass found, in metres. */
  depth = 0;
  private readonly friction: number;
  private readonly list: number;
  private readonly runs: number;
  private readonly selfRoom: number;
  private readonly room: number;
  /** The farthest apart that two corners of a cell can be, in metres. */
  private readonly span: number;
  private isFound = false;
  private isThorough = true;

  constructor(
    fabric: Fabric,
    private readonly particles: Particles,
    settings: ClothSettings,
    seconds: number,
  ) {
    const { heap, count } = particles;
    this.friction = settings.friction * TEXTILES[settings.fabric].grip;
    this.selfRoom = settings.selfCollision ? ROOM.selfPerParticle * count : 0;
    this.room = this.selfRoom + ROOM.fixed + ROOM.solidPerParticle * count;
    this.span = (fabric.columnGap + fabric.rowGap) * greatestStretch(fabric, settings);
    this.runs = heap.reserve(RUN.bytes * Math.ceil(count / RUN.particles));
    this.list = heap.reserve(CONTACT_BYTES * (this.room + 1));
    if (settings.selfCollision) this.self = new SelfContacts(fabric, particles, seconds);
  }

  /** Has the next pass find them afresh. By then the solver has swept once, and the cloth is near where it will end. */
  forget(isThorough: boolean): void {
    this.isFound = false;
    this.isThorough = isThorough;
  }

  project(): void {
    if (!this.isFound) this.find();
    this.depth = this.particles.heap.kernels.projectContacts();
  }

  /** The velocity pass. */
  restitute(): void {
    this.particles.heap.kernels.restitute();
  }

  private find(): void {
    const { kernels } = this.particles.heap;
    kernels.clearContacts(this.list, this.friction);
    kernels.allowContacts(this.selfRoom);
    this.self?.find(this.isThorough);
    kernels.allowContacts(this.room);
    kernels.findBallContacts(BALL.friction, BALL.restitution);
    kernels.findClothContacts(this.particles.count, this.span, this.runs);
    this.isFound = true;
  }
}
