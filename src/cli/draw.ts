import type { Command } from 'commander';

export function addDraw(program: Command): Command {
  return program;
}
