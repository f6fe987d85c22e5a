export { SandboxOverlay } from './overlay.ts';
