import cherry from '../../../assets/art/cherry.svg';
import { type Reward, REWARDS } from '../../game/index.ts';
import { Dialog } from '../dialog.tsx';
import { isWorn, type WardrobeModel } from './model.ts';
import { Portrait } from './portrait.tsx';

const RACKS = [
  { name: 'Flavours', rewards: REWARDS.filter(({ gives }) => gives.flavour) },
  { name: 'Hats', rewards: REWARDS.filter(({ gives }) => !gives.flavour) },
];

export function WardrobeCard({ wardrobe, onClose }: { wardrobe: WardrobeModel; onClose: () => void }) {
  return (
    <Dialog heading="Dress up" kind="wardrobe">
      <NextReward wardrobe={wardrobe} />
      {RACKS.map(({ name, rewards }) => (
        <div key={name} class="rack" role="group" aria-label={name}>
          {rewards.map((reward) => (
            <Peg key={reward.name} reward={reward} wardrobe={wardrobe} />
          ))}
        </div>
      ))}
      <button class="button wide big primary" data-back onClick={onClose}>
        Done
      </button>
    </Dialog>
  );
}

function Peg({ reward, wardrobe }: { reward: Reward; wardrobe: WardrobeModel }) {
  const { name, cherries, gives } = reward;
  const isLocked = cherries > wardrobe.cherries;
  return (
    <button
      class="button peg"
      aria-label={isLocked ? `${name}, for ${cherries} cherries` : name}
      aria-pressed={isWorn(reward, wardrobe.outfit)}
      aria-disabled={isLocked}
      onClick={() => isLocked || wardrobe.wear(reward)}
    >
      <Portrait outfit={{ flavour: wardrobe.outfit.flavour, ...gives }} />
      <span>
        {isLocked && <img src={cherry} alt="" />} {isLocked ? cherries : name}
      </span>
    </button>
  );
}

export function NextReward({ wardrobe: { next, cherries, outfit } }: { wardrobe: WardrobeModel }) {
  if (!next) return null;
  const short = next.cherries - cherries;
  return (
    <p class="next-reward">
      <Portrait outfit={{ flavour: outfit.flavour, ...next.gives }} />
      {next.name}: {short} more {short === 1 ? 'cherry' : 'cherries'}
    </p>
  );
}

/** A reward that has just been earned, to be put on at once. */
export function NewReward({ reward, wardrobe }: { reward: Reward; wardrobe: WardrobeModel }) {
  return (
    <button class="button new-reward" onClick={() => wardrobe.wear(reward)}>
      <Portrait outfit={{ ...wardrobe.outfit, ...reward.gives }} />
      <span>
        New {reward.gives.flavour ? 'flavour' : 'hat'}: {reward.name}
        <small>{isWorn(reward, wardrobe.outfit) ? 'It suits you!' : 'Try it on'}</small>
      </span>
    </button>
  );
}
