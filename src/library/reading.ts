import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import { refuse, withContext } from '../core/errors';
import { unpack, type Unpacked } from '../core/package/archive/archive';
import { openWorkspace, type Workspace } from '../core/package/workspace';
import { checkedRules, parseRules } from '../core/production-rules';
import type { ProductionRules } from '../core/results';
import { decodeTextFile } from '../core/xml/encoding';
import { readBytes, readUnpacked } from '../node/files';
import type { OpenOptions, Source } from './types';

function pathOf(url: URL): string {
  return url.protocol === 'file:' ? fileURLToPath(url) : refuse(`${url.href} is no file; VecLoom uses no network`);
}

/** The bytes are the model for as long as it is open, so they are copied: the caller may reuse the buffer. */
function copyOf(source: Uint8Array | ArrayBuffer): Uint8Array {
  if (types.isUint8Array(source)) return new Uint8Array(source);
  return types.isArrayBuffer(source)
    ? new Uint8Array(source.slice(0))
    : refuse('expected the path of a file, or its bytes');
}

export async function readSource(source: Source): Promise<{ path?: string; bytes: Uint8Array }> {
  const given = source instanceof URL ? pathOf(source) : source;
  return typeof given === 'string' ? { path: given, bytes: await readBytes(given) } : { bytes: copyOf(given) };
}

function unpackBytes(source: Uint8Array | ArrayBuffer, name: string): Unpacked {
  const bytes = copyOf(source);
  return withContext(name, () => unpack(name, bytes));
}

export async function readWorkspace(source: Source, options: OpenOptions): Promise<Workspace> {
  const { name = 'harness.vec', allowUnreadableMembers, onNotice } = options;
  const given = source instanceof URL ? pathOf(source) : source;
  const workspace = openWorkspace(typeof given === 'string' ? await readUnpacked(given) : unpackBytes(given, name));
  // A script cannot be trusted to notice that figures leave a member out.
  const [fault] = workspace.faults;
  if (fault && !allowUnreadableMembers) refuse(`${typeof given === 'string' ? given : name}: ${fault}`);
  for (const notice of workspace.notices) onNotice?.(notice, 'notice');
  return workspace;
}

export async function readText(path: string, onNotice: OpenOptions['onNotice']): Promise<string> {
  const bytes = await readBytes(path);
  const { text, notice } = withContext(path, () => decodeTextFile(bytes));
  if (notice) onNotice?.(`${path}: ${notice}`, 'notice');
  return text;
}

export async function readRules({ rules = { version: 1 }, onNotice }: OpenOptions): Promise<ProductionRules> {
  const given = rules instanceof URL ? pathOf(rules) : rules;
  if (typeof given !== 'string') return withContext('rules', () => checkedRules(given));
  const text = await readText(given, onNotice);
  return withContext(given, () => parseRules(text));
}
