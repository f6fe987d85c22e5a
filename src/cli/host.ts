/** What the commands need of the process that runs them. */
export interface Host {
  /** The folder of the built game. */
  readonly webRoot: string;
  say(line: string): void;
  complain(line: string): void;
  /** Replaces the last such line, where that is possible. An empty one clears it. */
  showProgress(line: string): void;
}

/** The exit codes. Of several files, the worst counts. */
export const GOOD = 0;
export const FAILED = 1;
export const BAD_INPUT = 2;

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

/** Why something failed, in plain words and with no stack trace. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}
