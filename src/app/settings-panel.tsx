import { keyName, rebind } from '../input/index.ts';
import { download, notify } from '../ui/index.ts';
import { KeyBindings, PadBindings, SettingsCard } from '../ui/menus/index.ts';
import type { Services } from './services.ts';

export function SettingsPanel({ services, onClose }: { services: Services; onClose: () => void }) {
  const { settings, progress, stage, pad } = services;
  const model = pad.model.value;
  return (
    <SettingsCard
      values={{ ...settings.values, reducedMotion: stage.reducedMotion }}
      onChange={(changes) => settings.change(changes)}
      onExport={() => download('squidge-progress.json', progress.export())}
      onImport={(file) => void progress.import(file).then(notify)}
      onClose={onClose}
      // The build writes this file, so the development server has none.
      licences={import.meta.env.PROD ? 'licences.txt' : undefined}
    >
      <KeyBindings
        namesOf={(action) => settings.bindings[action].map((code) => keyName(code))}
        onBind={(action, code) => settings.change({ keys: rebind(settings.bindings, action, code) })}
        onReset={() => settings.change({ keys: {} })}
      />
      {model && (
        <PadBindings
          key={model.id}
          namesOf={(control) => pad.namesOf(control)}
          listen={(hear) => pad.listen(hear)}
          onBind={(control, input) => settings.bindPad(model, rebind(settings.padBindings(model), control, input))}
          onReset={() => settings.bindPad(model, {})}
        />
      )}
    </SettingsCard>
  );
}
