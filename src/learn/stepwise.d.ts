/** Made from the engine's own source by scripts/stepwise.js. */
declare module 'virtual:stepwise' {
  /** The engine's `step`, which stops after each line of its loops with the name of the function that it called. */
  export function step(world: import('../physics/index.ts').World): Generator<string, void>;
}
