import type { Desk } from './desk.ts';

/** The words of a puzzle's marks, each at its place in the scene. They move with the view, apart from the other panels. */
export const Labels = ({ desk }: { desk: Desk }) => (
  <div class="labels" aria-hidden="true">
    {desk.labels.value.map(({ look, label, at: [left, top] }, index) => (
      <span key={index} class={`mark-${look}`} style={{ left: `${left}px`, top: `${top}px` }} dir="auto">
        {label}
      </span>
    ))}
  </div>
);
