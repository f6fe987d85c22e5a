// The cloth's inner loops, in AssemblyScript. scripts/kernels.js compiles them, and ../heap.ts types what is listed here.
export { bindCells } from './cells';
export { handDown, limitStretch, projectHinges, projectLinks } from './constraints';
export { allowContacts, clearContacts, projectContacts, restitute } from './contacts';
export { dampDeformation, dampLinks, deriveVelocities, drag, predict } from './motion';
export { bindParticles } from './particles';
export { findSelfContacts, renewSelfContacts, spreadSince } from './self-contacts';
export { bindSlabs, fitSlabs } from './slabs';
export { bindSolids, findBallContacts, findClothContacts, keepOutside } from './solids';
export { bindTree, findPairs } from './tree';
export { bindCrossings, untangle } from './untangle';
