/** Made from src/learn/lesson.md by scripts/lesson.js: the opening, the steps and the close. */
declare module 'virtual:lesson' {
  export interface Section {
    readonly title: string;
    /** The name of its figure. Only steps have one. */
    readonly figure: string;
    /** HTML. */
    readonly words: string;
    readonly code: string;
  }
  const sections: readonly Section[];
  export default sections;
}
