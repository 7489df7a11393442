// What the tests need from outside the project.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

export const PROJECT = resolve(import.meta.dirname, '../..');
export const SAMPLE = join(PROJECT, 'resources/sample.vecpackage.zip');
export const SHARED = process.env.VECLOOM_SHARED ?? resolve(PROJECT, '../shared');
export const hasShared = existsSync(join(SHARED, 'schemas'));

export const sharedPath = (path) => join(SHARED, path);
export const sharedFile = (path) => new Uint8Array(readFileSync(sharedPath(path)));

function loadReference() {
  try {
    return createRequire(join(PROJECT, 'tests/reference/package.json'))('libxmljs2');
  } catch {
    return undefined;
  }
}

export const libxml = loadReference();
export const canValidate = hasShared && !!libxml;

/** Says loudly what is skipped. CI may skip nothing. */
export function announceMissing(what) {
  if (process.env.CI) throw new Error(`${what}, and CI may not skip the tests that need it`);
  console.warn(`\n!!! SKIPPING TESTS: ${what}.\n`);
}

const schemas = new Map();

/** libxml2's messages against the official XSD, which name no lines. */
export function schemaErrors(bytes, version) {
  if (!schemas.has(version)) {
    schemas.set(
      version,
      libxml.parseXml(
        readFileSync(sharedPath(`schemas/${version.startsWith('kbl') ? version : `vec_${version}`}.xsd`), 'utf8'),
      ),
    );
  }
  const document = libxml.parseXml(Buffer.from(bytes));
  document.validate(schemas.get(version));
  return document.validationErrors.map((error) => error.message.trim());
}

/** The errors of `after` that `before` lacks, repeats counted. */
export function addedErrors(before, after) {
  const known = [...before];
  return after.filter((error) => !known.includes(error) || !known.splice(known.indexOf(error), 1));
}
