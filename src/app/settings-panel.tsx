import { keyName, rebind } from '../input/index.ts';
import { download, notify } from '../ui/index.ts';
import { SettingsCard } from '../ui/menus/index.ts';
import type { Services } from './services.ts';

export function SettingsPanel({ services, onClose }: { services: Services; onClose: () => void }) {
  const { settings, progress, stage } = services;
  return (
    <SettingsCard
      values={{ ...settings.values, reducedMotion: stage.reducedMotion }}
      onChange={(changes) => settings.change(changes)}
      keyNames={(action) => settings.bindings[action].map(keyName).join(', ')}
      onBind={(action, code) => settings.change({ keys: rebind(settings.bindings, action, code) })}
      onResetKeys={() => settings.change({ keys: {} })}
      onExport={() => download('squidge-progress.json', progress.export())}
      onImport={(file) => void progress.import(file).then(notify)}
      onClose={onClose}
    />
  );
}
