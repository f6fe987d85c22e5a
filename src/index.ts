export { createSimulation, type Level, type Simulation, type SimulationOptions } from './simulation.ts';
