import { execFileSync, spawn, type ChildProcessByStdio } from 'node:child_process';
import { delimiter, join } from 'node:path';
import type { Readable } from 'node:stream';

/** An install from git builds the package, which on a busy machine takes many minutes. */
const TIMEOUT_MILLISECONDS = 1_200_000;

/** A project outside the checkout, on the system's Node and with none of our tools or settings. */
export class Consumer {
  readonly folder: string;
  readonly env: NodeJS.ProcessEnv;

  constructor(folder: string) {
    const isOurs = /^(npm_(?!config_(registry|cache|userconfig))|BRACKET_|DATABASE_URL|PATH$)/;
    const inherited = Object.entries(process.env).filter(([name]) => !isOurs.test(name));
    const system = (process.env.PATH ?? '')
      .split(delimiter)
      .filter((entry) => !entry.includes('node_modules'));
    const PATH = [join(folder, 'node_modules/.bin'), ...system].join(delimiter);
    this.folder = folder;
    this.env = { ...Object.fromEntries(inherited), PATH };
  }

  /** Gives the standard output, and throws unless the status is 0. */
  run(program: string, ...args: string[]): string {
    const options = { cwd: this.folder, env: this.env, timeout: TIMEOUT_MILLISECONDS };
    try {
      return execFileSync(program, args, { ...options, encoding: 'utf8', stdio: 'pipe' }).trim();
    } catch (error) {
      const { message, stdout = '' } = error as Error & { stdout?: string };
      throw new Error(`${message}\n${stdout}`, { cause: error });
    }
  }

  start(program: string, ...args: string[]): ChildProcessByStdio<null, Readable, null> {
    const options = { cwd: this.folder, env: this.env, timeout: TIMEOUT_MILLISECONDS };
    return spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  }
}
