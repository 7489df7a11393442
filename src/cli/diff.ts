import type { Command } from 'commander';

export function addDiff(program: Command): Command {
  return program;
}
