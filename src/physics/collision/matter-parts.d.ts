// matter-js publishes types only for its whole.
declare module 'matter-js/src/geometry/Bounds.js' {
  type Vector = Record<'x' | 'y', number>;
  type Corners = Record<'min' | 'max', Vector>;
  const Bounds: {
    contains(bounds: Corners, point: Vector): boolean;
    overlaps(a: Corners, b: Corners): boolean;
  };
  export default Bounds;
}
