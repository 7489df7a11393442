// Packs and unpacks with other people's code.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { element, fields, tag } from './fixtures/fixture';

const bytesOf = (content) => (typeof content === 'string' ? new TextEncoder().encode(content) : content);

export const zip = (files, options?) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytesOf(content)])), options);
export const unzip = (bytes) => unzipSync(bytes);

/** Runs a shell line in a folder that holds the files, and returns what it prints. */
export function shell(files, line) {
  const folder = mkdtempSync(join(tmpdir(), 'vecloom-'));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return new Uint8Array(
      execFileSync('sh', ['-ec', line], {
        cwd: folder,
        maxBuffer: 1 << 28,
        env: { ...process.env, LC_ALL: 'C.UTF-8' },
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const readBytes = (path) => new Uint8Array(readFileSync(path));

/** `entries` are [path, part number?]. */
export function indexXml(entries, version = '2.1.0') {
  const documents = entries.map(([FileName, part], i) =>
    element(
      'DocumentVersion',
      `d${i}`,
      fields({
        CompanyName: 'ACME',
        DocumentNumber: `D${i}`,
        DocumentVersion: 1,
        FileName,
        ReferencedPart: part && `p${i}`,
      }),
    ),
  );
  const parts = entries.map(([, PartNumber], i) =>
    PartNumber
      ? element(
          'PartVersion',
          `p${i}`,
          fields({ CompanyName: 'ACME', PartNumber, PartVersion: 1, PrimaryPartType: 'ConnectorHousing' }),
        )
      : [],
  );
  return tag(
    'vec:VecContent',
    [tag('VecVersion', version), documents, parts],
    ' xmlns:vec="http://www.prostep.org/ecad-if/2011/vec" id="index"',
  );
}
