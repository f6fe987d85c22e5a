export { type Cloth, type ClothOptions, createCloth } from './create-cloth.ts';
