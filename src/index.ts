export { createSimulation, type Level, type Simulation, type SimulationOptions } from './simulation.ts';
export { type Cloth, type ClothOptions, createCloth } from './cloth/index.ts';
