// Vite's own list misses the libraries of workers, and all but the first licence of a library.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE = /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE = /(^|[/\\])(licen[cs]e|copying|notice)(?![^/\\]*\.([cm]?[jt]s|map)$)[^/\\]*$/i;

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  // A library may hold copies of others, each with its licence.
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
    (path) => LICENCE.test(path) && !path.includes('node_modules'),
  );
  if (files.length === 0) throw new Error(`${name} is bundled, and has no licence file to ship with it`);
  return [`${'='.repeat(80)}\n${name} ${version} (${license})`, ...new Set(files.map(read))].join('\n\n');
}

/** `write` puts the licences of one build's libraries beside it. Its workers are built apart, and take `collect`. */
export function notices(): { collect: Plugin; write: Plugin[] } {
  const folders = new Set<string>();
  const collect: Plugin = {
    name: 'collect-notices',
    renderChunk(_code, { moduleIds }) {
      for (const id of moduleIds) {
        const folder = PACKAGE.exec(id.replaceAll('\\', '/'))?.[0];
        if (folder) folders.add(folder);
      }
    },
  };
  const emit: Plugin = {
    name: 'write-notices',
    generateBundle() {
      if (folders.size === 0) return;
      const texts = ['This part of VecLoom contains these libraries.', ...[...folders].sort().map(noticeOf)];
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source: `${texts.join('\n\n')}\n` });
    },
  };
  return { collect, write: [collect, emit] };
}
