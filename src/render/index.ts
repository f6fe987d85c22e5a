export { Camera } from './camera.ts';
export { Follower, type Shot } from './follow.ts';
export { POTTING } from './props/potting.ts';
export { SceneView } from './scene.ts';
export { THEME_LOOKS } from './scenery/themes.ts';
export { Stage } from './stage.ts';
export { flavourProperties, thumbnailColours } from './thumbnail-colours.ts';
