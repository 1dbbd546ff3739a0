import { type Command, Option } from 'commander';

export interface SubmittingFlags {
  detach?: boolean;
  reuse: boolean;
}

export function addSubmittingFlags(command: Command): Command {
  const detach = new Option('--detach', "print each run's id and do not wait");
  return command
    .addOption(detach.conflicts(['out', 'plot', 'plotProgress']))
    .option('--no-reuse', 'solve it even if the catalog has its answer');
}
