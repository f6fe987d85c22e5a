// A game's machines as a whole: building them, changing them while they run, and saving them.
import { buildMachine, type Level, type Machine } from '../level/index.ts';
import { hasBody, removeBody, type World } from '../physics/index.ts';

/** The machines of a level. Those of `running` that it still has go on as they were, and the rest leave the world. */
export function fitMachines(world: World, { machines = [] }: Level, running: readonly Machine[] = []): Machine[] {
  const spare = new Map(running.map((machine) => [machine.written, machine]));
  const fitted = machines.map((written) => {
    const kept = spare.get(written);
    spare.delete(written);
    return kept ?? buildMachine(world, written);
  });
  for (const machine of spare.values()) {
    if ('body' in machine && hasBody(world, machine.body)) removeBody(world, machine.body);
  }
  return fitted;
}

export const copyOf = (machine: Machine): Machine =>
  Object.assign(Object.create(Object.getPrototypeOf(machine) as object) as Machine, machine);

/** A machine that is in both lists stays the same object, since its picture holds on to it. */
export const restoreMachines = (running: readonly Machine[], saved: readonly Machine[]): Machine[] =>
  saved.map((machine, index) =>
    running.at(index)?.written === machine.written ? Object.assign(running[index], machine) : copyOf(machine),
  );
