// Installs as a user does, outside the checkout. The git URL gives what is committed.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test as base } from '@playwright/test';
import { ELECTRON } from '../e2e/support/runtimes';
import { schemaFiles } from '../e2e/support/schema-steps';
import { unzip } from '../support/archives';
import { PROJECT } from '../support/fixtures/equipment';
import { BASIC, harnessXml } from '../support/fixtures/fixture';

/** A user's shell, without what `npm run` adds to it. */
const SHELL = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry$)/.test(name))),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
  ELECTRON_OVERRIDE_DIST_PATH: ELECTRON && dirname(ELECTRON),
};

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  user: async ({}, use) => {
    const cwd = mkdtempSync(join(tmpdir(), 'vecloom user '));
    const children = [];
    await use({
      path: (name) => join(cwd, name),
      run: (command, args, status = 0) =>
        new Promise((done, failed) =>
          execFile(command, args, { cwd, env: SHELL }, (error, stdout, stderr) =>
            (error ? error.code : 0) === status
              ? done(stdout.trim())
              : failed(new Error(`${args.join(' ')} did not exit with ${status}\n${stdout}${stderr}`)),
          ),
        ),
      start(command, args, env) {
        const child = spawn(command, args, { cwd, env: { ...SHELL, ...env }, stdio: ['ignore', 'pipe', 'ignore'] });
        children.push({ child, exited: once(child, 'exit') });
        return child;
      },
    });
    for (const { child, exited } of children) await (child.kill(), exited);
    rmSync(cwd, { recursive: true, force: true, maxRetries: 10 });
  },
});

const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];

async function runsEveryCommand({ path, run }, program) {
  const json = async (args, status?) => JSON.parse(await run(program, [...args, '--json'], status));
  const read = (name) => readFileSync(path(name));
  writeFileSync(path('a.vec'), harnessXml(BASIC));
  writeFileSync(path('edits.json'), '[{"op": "setSegmentLength", "segment": "S1", "lengthMm": 425}]');
  // 400 + 1000 + 300 + 200 + 250 mm.
  expect(await json(['info', 'a.vec'])).toMatchObject({ format: 'vec', segments: 5, lengthMm: 2150 });
  await run(program, ['edit', 'a.vec', 'edits.json', '-o', 'b.vec']);
  await run(program, ['convert', 'b.vec', 'b.vecpackage.zip']);
  expect(await json(['info', 'b.vecpackage.zip'])).toMatchObject({ format: 'vec-package', lengthMm: 2175 });
  expect(await json(['diff', 'a.vec', 'b.vec'], 1)).toContainEqual(
    expect.objectContaining({ change: 'changed', name: 'S1' }),
  );

  const { vec, company } = schemaFiles({ outputPath: path });
  const findings = await json(['check', vec, '--schema', company], 1);
  expect(findings.filter(({ message }) => message.includes('\\d{6}'))).toHaveLength(2);

  await run(program, ['report', 'wires', 'a.vec', '-o', 'wires.xlsx']);
  expect(Object.keys(unzip(read('wires.xlsx')))).toContain('xl/worksheets/sheet1.xml');
  for (const [format, content] of Object.entries({ svg: 'data-segment="S2"', pdf: '%PDF-', dxf: 'ENTITIES' })) {
    await run(program, ['draw', 'a.vec', '-o', `a.${format}`]);
    expect(read(`a.${format}`).toString('latin1')).toContain(content);
  }
}

async function opensTheApplication({ path, start }, program) {
  // A file becomes a recent one when the window's page has asked for it, and it has been read.
  const recent = path('settings/VecLoom/recent-files.json');
  start(program, ['a.vec'], { XDG_CONFIG_HOME: path('settings') });
  await expect
    .poll(() => existsSync(recent) && JSON.parse(readFileSync(recent, 'utf8')).paths, { timeout: 45_000 })
    .toEqual([path('a.vec')]);

  const server = start(program, [], { ELECTRON_OVERRIDE_DIST_PATH: path('no-electron') });
  const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))[0];
  const script = /src="(.*\.js)"/.exec(await (await fetch(address)).text())[1];
  expect(await (await fetch(new URL(script, address))).text()).toContain('Open the sample');
}

const MAIN_JOB = `
  import { open } from 'vecloom';
  const harness = await open(new URL(import.meta.resolve('vecloom/resources/sample.vecpackage.zip')));
  await harness.edit([{ op: 'placeSplice', name: 'SP4', at: { segment: 'S7', offsetMm: 90 }, cut: ['W37'] }]);
  await harness.save('out.vecpackage.zip');
  console.log(JSON.stringify(await (await open('out.vecpackage.zip')).report('splices')));`;

/** The programs lie beside the folder `node_modules` that holds the package. */
async function doesTheMainJobThroughTheLibrary({ path, run }, folder) {
  const runs = (name, source) => {
    writeFileSync(path(`${folder}/../../${name}`), source);
    return run(process.execPath, [path(`${folder}/../../${name}`)]);
  };
  expect(JSON.parse(await runs('main-job.mjs', MAIN_JOB)).find(({ name }) => name === 'SP4').receptions).toMatchObject([
    { name: 'Left', node: 'SP4-A', wires: ['W37'] },
    { name: 'Right', node: 'SP4-B', wires: ['W37.2'] },
  ]);
  const harness = Buffer.from(unzip(readFileSync(path('out.vecpackage.zip')))['door-front-left.vec']).toString();
  expect(harness).toContain('<Identification>SP4-Body</Identification>');

  const loaded = `console.log([typeof require('vecloom').open, require('vecloom/edits.schema.json').type,
    Object.keys(require.cache).filter((path) => path.includes('electron')).length].join(' '))`;
  expect(await runs('required.cjs', loaded)).toBe('function array 0');
  expect(readFileSync(path(`${folder}/out/cli/library.d.cts`), 'utf8')).toContain('export declare function open(');
}

async function works(user, program, folder) {
  await doesTheMainJobThroughTheLibrary(user, folder);
  await runsEveryCommand(user, user.path(program));
  await opensTheApplication(user, user.path(program));
  const read = (name) => readFileSync(user.path(`${folder}/${name}`), 'latin1');
  expect(createRequire(user.path(`${folder}/package.json`)).resolve('electron/install.js')).toContain(user.path(''));
  expect(read('LICENSE')).toContain('The VecLoom authors');
  expect(read('out/cli/THIRD-PARTY-NOTICES.txt')).toMatch(/^commander .*\n\n[^=]*TJ Holowaychuk/m);
  expect(read('resources/sample.vecpackage.zip')).toMatch(/^PK/);
}

test('installed from a git URL, the library does the main job, and vecloom runs every command and opens the application', async ({
  user,
}) => {
  const commit = await user.run('git', ['-C', PROJECT, 'rev-parse', 'HEAD']);
  await user.run('npm', [...INSTALL, '--global', '--prefix', 'tools', `git+${pathToFileURL(PROJECT)}#${commit}`]);
  await works(user, 'tools/bin/vecloom', 'tools/lib/node_modules/vecloom');
});

test('installed from the tarball, it does the same', async ({ user }) => {
  const tarball = await user.run('npm', ['pack', '--ignore-scripts', '--silent', PROJECT]);
  writeFileSync(user.path('package.json'), '{}');
  await user.run('npm', [...INSTALL, user.path(tarball)]);
  await works(user, 'node_modules/.bin/vecloom', 'node_modules/vecloom');
});
