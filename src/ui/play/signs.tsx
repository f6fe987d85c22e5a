import jarIcon from '../../../assets/art/jar.svg';
import type { Point } from '../../game/index.ts';
import type { PlayModel } from './model.ts';
import { PromptSign } from './prompts.tsx';

/** The style that puts a sign at a place on the screen. */
const pinnedAt = ([x, y]: Point) => ({ '--left': `${x}px`, '--top': `${y}px` });

/** What is written in the scene: key prompts, the way to the jar, the hint's place, and the stroke of the knife. */
export function Signs({ model }: { model: PlayModel }) {
  const { origin, zoom, signpost, hinted, knifeStart, knifeTip } = model.places.value;
  return (
    <div class="signs" style={{ '--x': origin[0], '--y': origin[1], '--zoom': zoom }}>
      {hinted && <span class="hinted" role="img" aria-label="The place to look" style={pinnedAt(hinted)} />}
      {model.prompts.map((prompt, index) => (
        <PromptSign key={index} model={model} prompt={prompt} />
      ))}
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
