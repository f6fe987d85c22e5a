import './map.css';

export { type MapWorld, WorldMap } from './world-map.tsx';
