export { Camera } from './camera.ts';
export { SceneView } from './scene.ts';
export { Stage } from './stage.ts';
