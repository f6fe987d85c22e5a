import './map.css';

export { type MapWorld, Pantry } from './pantry.tsx';
