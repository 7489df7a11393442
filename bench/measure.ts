import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

export interface Run {
  ms: number;
  /** NaN where the system does not tell it. */
  peakMb: number;
  output: string;
}

export const median = (values: number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1]!;

/** From the start of a new process to its end. Linux keeps its peak memory, which is read until it is gone. */
export async function measure(program: string, ...args: string[]): Promise<Run> {
  const start = performance.now();
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  let [peakMb, output] = [NaN, ''];
  child.stdout.on('data', (piece: Buffer) => (output += piece.toString()));
  const timer = setInterval(() => {
    try {
      const [, kb] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'latin1')) ?? [];
      if (kb) peakMb = Number(kb) / 1024;
    } catch {
      // It has ended, or this is no Linux.
    }
  }, 10);
  try {
    const [code] = (await once(child, 'close')) as [number];
    // xmllint and `vecloom check` end with 3 and 1 on a file with errors.
    if (![0, 1, 3].includes(code)) throw new Error(`${program} ${args.join(' ')} ended with ${code}`);
    return { ms: performance.now() - start, peakMb, output };
  } finally {
    clearInterval(timer);
  }
}
