/** Made from ./kernels by scripts/kernels.js. */
declare module 'virtual:cloth-kernels' {
  const base64: string;
  export default base64;
}
