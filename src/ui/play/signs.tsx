import jarIcon from '../../../assets/art/jar.svg';
import type { Point } from '../../game/index.ts';
import { Cherries, formatTime, Rosette } from '../score.tsx';
import type { PlayModel } from './model.ts';
import { PromptSign } from './prompts.tsx';

/** The style that puts a sign at a place on the screen. */
const pinnedAt = ([x, y]: Point) => ({ '--left': `${x}px`, '--top': `${y}px` });

/** What is written in the scene: key prompts, the way to the jar, the hint's place, the stroke of the knife, and labels. */
export function Signs({ model }: { model: PlayModel }) {
  const { origin, zoom, signpost, hinted, rival, label, knifeStart, knifeTip } = model.places.value;
  return (
    <div class="signs" style={{ '--x': origin[0], '--y': origin[1], '--zoom': zoom }}>
      {hinted && <span class="hinted" role="img" aria-label="The place to look" style={pinnedAt(hinted)} />}
      {rival && (
        <span class="rival" style={pinnedAt(rival.at)}>
          {rival.who === 'best' ? 'Your best' : 'Your friend'} {formatTime(rival.seconds, true)}
        </span>
      )}
      {label && (
        <div class="jar-label" style={{ ...pinnedAt(label.at), '--size': `${label.size}px` }} aria-hidden>
          <span>{model.name}</span>
          <Cherries picked={model.tally.value.picked} of={model.cherries} />
          {model.verdict.value?.medal && <Rosette />}
        </div>
      )}
      {model.prompts.map((prompt, index) => (
        <PromptSign key={index} model={model} prompt={prompt} />
      ))}
      {model.advice.value && <PromptSign model={model} prompt={model.advice.value} />}
      {signpost && (
        <span class="signpost" style={{ ...pinnedAt(signpost.at), '--way': `${signpost.way}rad` }}>
          <img src={jarIcon} alt="The jar is this way" />
        </span>
      )}
      {knifeTip && (
        <svg class="knife" aria-hidden>
          {knifeStart && <path d={`M${knifeStart.join(' ')}L${knifeTip.join(' ')}`} />}
          <circle cx={knifeTip[0]} cy={knifeTip[1]} r={7} />
        </svg>
      )}
    </div>
  );
}
