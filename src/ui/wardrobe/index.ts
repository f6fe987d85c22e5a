import './wardrobe.css';

export { NewReward, NextReward, WardrobeCard } from './card.tsx';
export type { WardrobeModel } from './model.ts';
export { flavoured, Portrait } from './portrait.tsx';
