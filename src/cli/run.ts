// From the command line to a command.
import { parseArgs } from 'node:util';
import { check } from './check.ts';
import { BAD_INPUT, causeOf, GOOD, type Host } from './host.ts';
import { DEFAULT_PORT, serve } from './serve.ts';
import { DEFAULT_SECONDS, solveFile } from './solve.ts';

const HELP = `Squidge, a soft-body playground.

  squidge [--port N]      Serve the game on this machine, on port ${DEFAULT_PORT} unless given. 0 takes any free port.
  squidge check FILE...   Validate levels, and replay their solutions.
  squidge solve FILE...   Search for a solution to each level that has none that works, and record it.
      --seconds N         Give up on a level after this much processor time. ${DEFAULT_SECONDS} unless given.
      --seed N            Search differently.
      --force             Replace a solution even if it works.

Exit codes: 0 all is well, 1 a level is not won or the game cannot be served, 2 a file or an argument is bad.`;

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  port: { type: 'string' },
  seconds: { type: 'string' },
  seed: { type: 'string' },
  force: { type: 'boolean' },
} as const;

const OPTIONS_OF: Partial<Record<string, readonly string[]>> = {
  '': ['port'],
  check: [],
  solve: ['seconds', 'seed', 'force'],
};

class UsageError extends Error {}

/** Returns the exit code. A server that it starts goes on running. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  try {
    return await dispatch(args, host);
  } catch (error) {
    host.complain(`squidge: ${causeOf(error)}${error instanceof UsageError ? '. See squidge --help.' : ''}`);
    return BAD_INPUT;
  }
}

async function dispatch(args: readonly string[], host: Host): Promise<number> {
  const { values, positionals, tokens } = parseArgs({ args: [...args], options: OPTIONS, strict: false, tokens: true });
  const [command = '', ...files] = positionals;
  if (values.help || command === 'help') {
    host.say(HELP);
    return GOOD;
  }
  const allowed = Object.hasOwn(OPTIONS_OF, command) ? OPTIONS_OF[command] : undefined;
  // An unknown option is looked for first, since its value would pass for an unknown command.
  for (const token of tokens) {
    if (token.kind === 'option' && !(allowed ?? Object.keys(OPTIONS)).includes(token.name)) {
      throw new UsageError(`there is no option ${token.rawName}${allowed && command ? ` for ${command}` : ''}`);
    }
  }
  if (!allowed) throw new UsageError(`there is no command "${command}"`);
  const wholeNumber = (name: keyof typeof OPTIONS, fallback: number, least: number, most: number) => {
    const given = String(values[name] ?? fallback);
    if (/^\d+$/.test(given) && Number(given) >= least && Number(given) <= most) return Number(given);
    throw new UsageError(`--${name} needs a whole number from ${least} to ${most}`);
  };

  if (command === '') return serve(wholeNumber('port', DEFAULT_PORT, 0, 65_535), host);
  if (files.length === 0) throw new UsageError(`${command} needs at least one level file`);
  const effort = {
    seconds: wholeNumber('seconds', DEFAULT_SECONDS, 1, 86_400),
    seed: wholeNumber('seed', 1, 0, 1e9),
    force: values.force !== undefined,
  };
  let worst = GOOD;
  for (const file of files) {
    try {
      const { code, verdict } = command === 'check' ? check(file) : solveFile(file, effort, host);
      host.say(`${file}: ${verdict}`);
      worst = Math.max(worst, code);
    } catch (error) {
      host.say(`${file}: ${causeOf(error)}`);
      worst = BAD_INPUT;
    }
  }
  return worst;
}
