import { Lightbulb, Settings } from 'lucide-preact';
import drape from '../../../assets/art/drape.svg';
import hero from '../../../assets/art/hero.svg';
import pile from '../../../assets/art/pile.svg';

const DOORS = [
  { mode: 'play', label: 'Play', blurb: 'Get into the jar', picture: hero },
  { mode: 'sandbox', label: 'Sandbox', blurb: 'Make and squash', picture: pile },
  { mode: 'cloth', label: 'Cloth', blurb: 'Drape and tear', picture: drape },
];

export function TitleMenu({ inert, onSettings }: { inert: boolean; onSettings: () => void }) {
  return (
    <div class="title" data-menu inert={inert}>
      <h1 class="unseen">Squidge</h1>
      <nav class="doors" aria-label="Modes">
        {DOORS.map(({ mode, label, blurb, picture }) => (
          <a key={mode} class={`door door-${mode}`} href={`#/${mode}`}>
            <img src={picture} alt="" />
            <b>{label}</b> <span>{blurb}</span>
          </a>
        ))}
      </nav>
      <a class="panel button wide title-learn" href="#/learn">
        <Lightbulb size={22} aria-hidden /> How it works
      </a>
      <button class="panel button wide title-settings" onClick={onSettings}>
        <Settings size={22} aria-hidden /> Settings
      </button>
    </div>
  );
}
