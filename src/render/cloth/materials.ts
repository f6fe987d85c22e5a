import { type Geometry, GlProgram, Mesh, Shader, State, type TextureSource, type UniformGroup } from 'pixi.js';
import backdrop from './shaders/backdrop.frag?raw';
import blur from './shaders/blur.frag?raw';
import cakeFragment from './shaders/cake.frag?raw';
import cakeVertex from './shaders/cake.vert?raw';
import caster from './shaders/caster.frag?raw';
import lighting from './shaders/lighting.glsl?raw';
import screen from './shaders/screen.vert?raw';
import sheetFragment from './shaders/sheet.frag?raw';
import sheetVertex from './shaders/sheet.vert?raw';
import sweetFragment from './shaders/sweet.frag?raw';
import sweetVertex from './shaders/sweet.vert?raw';

const solid = Object.assign(new State(), { blend: false, depthTest: true, depthMask: true });
const flat = Object.assign(new State(), { blend: false });

const MATERIALS = {
  sheet: [sheetVertex, lighting + sheetFragment, solid],
  sweet: [sweetVertex, lighting + sweetFragment, solid],
  cake: [cakeVertex, lighting + cakeFragment, solid],
  backdrop: [screen, backdrop, solid],
  sheetCaster: [sheetVertex, caster, new State()],
  sweetCaster: [sweetVertex, caster, new State()],
  blur: [screen, blur, flat],
} as const;

export type Model = Mesh<Geometry, Shader>;

/** Pixi compiles each program once, and keeps it for every later visit. */
export function model(
  material: keyof typeof MATERIALS,
  geometry: Geometry,
  resources: Record<string, UniformGroup | TextureSource>,
): Model {
  const [vertex, fragment, state] = MATERIALS[material];
  const glProgram = GlProgram.from({
    name: material,
    vertex: `#version 300 es\n${vertex}`,
    fragment: `#version 300 es\n${fragment}`,
    preferredFragmentPrecision: 'highp',
  });
  return new Mesh({ geometry, state, shader: new Shader({ glProgram, resources }) });
}

export function destroyModel(mesh: Model): void {
  mesh.shader?.destroy();
  mesh.destroy();
}
