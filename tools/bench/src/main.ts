import { parse, toErrorBody } from '@bracket/core';
import { Command, Option } from 'commander';
import { resolve } from 'node:path';
import * as z from 'zod';
import { commandPeer, highsPeer } from './peers/peer.ts';
import { runLimits } from './run-limits.ts';
import { runSets } from './run-sets.ts';
import { runTargets } from './run-targets.ts';
import type { Settings } from './settings.ts';

interface Flags {
  only?: string[];
  timeLimit: string;
  algorithm: string;
  warm?: boolean;
  limits?: boolean;
  full?: boolean;
  peer?: 'highs';
  peerCommand?: string;
}

const command = new Command('npm run bench --')
  .description('Measures the speed targets, or solves a folder of published instances.')
  .argument('[folder]', 'a folder with an index.csv')
  .option('--only <text...>', 'run what has one of these texts in its problem, set or name')
  .option('--time-limit <seconds>', 'for each published instance', '10')
  .option('--algorithm <name>', 'for each published instance', 'auto')
  .option('--warm', 'solve all published instances in one thread, as the service would')
  .option('--limits', 'check that every algorithm keeps its limits at ten times its target size')
  .option('--full', "take the paper's whole sample for the inventory error table: an hour more")
  .addOption(new Option('--peer <name>', 'also run the textbook MIP').choices(['highs']))
  .option('--peer-command <program>', 'also run `program INSTANCE.json SECONDS [ORIGINAL_FILE]`')
  .parse();

const { only, timeLimit, algorithm, warm, limits, full, peer, peerCommand } = command.opts<Flags>();
const folder = command.args.at(0);

try {
  const settings: Settings = {
    matches: (description) => only?.some((text) => description.includes(text)) ?? true,
    peers: [...(peer ? [highsPeer] : []), ...(peerCommand ? [commandPeer(peerCommand)] : [])],
    isFull: full ?? false,
    timeLimit: parse(z.number().positive(), Number(timeLimit), ['--time-limit']),
    algorithm,
    isWarm: warm ?? false,
  };
  // npm runs scripts from the project's root, but a relative path is meant from where it was typed.
  const isGood = await (folder === undefined
    ? (limits ? runLimits : runTargets)(settings)
    : runSets(resolve(process.env.INIT_CWD ?? '', folder), settings));
  process.exitCode = isGood ? 0 : 1;
} catch (error) {
  command.error(toErrorBody(error).message, { exitCode: 2 });
}
