import type { Gradients, Measure, Projection } from './loop.ts';
import { dot, plus, times } from './vectors.ts';

/** Moves the particles to where C = 0. */
export function project({ C, gradients }: Measure) {
  move(gradients, -C / mobility(gradients));
}

/** Σ w |∇C|², and never quite zero. */
function mobility(gradients: Gradients) {
  let sum = 1e-12;
  for (const [it, g] of gradients) sum += it.w * dot(g, g);
  return sum;
}

/** Δp = λ w ∇C */
function move(gradients: Gradients, lambda: number) {
  for (const [it, g] of gradients) {
    it.p = plus(it.p, times(lambda * it.w, g));
  }
}

/** Classic PBD: go a share k of the way. */
export function classic(k: number): Projection {
  return ({ C, gradients }) => {
    project({ C: k * C, gradients });
  };
}

/** XPBD. Made anew for each step, so λ starts at 0. */
export function xpbd(alpha: number, h: number): Projection {
  const give = alpha / (h * h);
  let lambda = 0;
  return ({ C, gradients }) => {
    const left = C + give * lambda;
    const change = -left / (mobility(gradients) + give);
    lambda += change;
    move(gradients, change);
  };
}

/** C ≥ 0: push, but never pull. */
export function inequality(measure: Measure) {
  if (measure.C < 0) project(measure);
}
