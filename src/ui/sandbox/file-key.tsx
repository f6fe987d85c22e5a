import type { ComponentChild } from 'preact';
import { useRef } from 'preact/hooks';
import { Key } from './key.tsx';

/** A key that asks for a file. */
export function FileKey({
  label,
  icon,
  accept,
  primary,
  onFile,
}: {
  label: string;
  icon: ComponentChild;
  /** The kinds of file that the picker offers. */
  accept?: string;
  primary?: boolean;
  onFile: (file: File) => void;
}) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Key label={label} icon={icon} primary={primary} onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        accept={accept}
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          // Or the same file could not be chosen twice.
          currentTarget.value = '';
          if (file) onFile(file);
        }}
      />
    </>
  );
}
