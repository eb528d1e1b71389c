// Installs the package as its users do, in empty folders outside the checkout, and uses it from there.
import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build, parseAst } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { browser, setUpAgency } from '../support/people.js';
import { startServer } from '../support/server.js';

/** A user's shell has none of what npm and Vitest set for this run. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(command|lifecycle|package|config_local_prefix)|NODE_ENV$|VITEST)/.test(name)
  )
);
const run = async (cwd: string, program: string, ...args: string[]) =>
  (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
const QUICKLY = ['--prefer-offline', '--no-audit', '--no-fund'];

const scratch = mkdtempSync(join(tmpdir(), 'sillbox-install-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const GLOBAL = { way: 'globally from a tarball', folder: join(scratch, 'global'), bin: 'bin/sillbox' };
const LOCAL = {
  way: 'in a project from git',
  folder: join(scratch, 'local'),
  bin: 'node_modules/.bin/sillbox'
};
let packed: string[];

beforeAll(async () => {
  for (const { folder } of [GLOBAL, LOCAL]) mkdirSync(folder);
  // This one is of the last commit, which npm clones and builds.
  writeFileSync(join(LOCAL.folder, 'package.json'), '{ "type": "module" }');
  await run(LOCAL.folder, 'npm', 'install', ...QUICKLY, `git+${pathToFileURL(process.cwd())}`);

  // A checkout with no build takes that one, and so builds again only if it differs from the last commit.
  for (const output of ['build', 'dist'].filter((each) => !existsSync(each)))
    cpSync(join(LOCAL.folder, 'node_modules/sillbox', output), output, { recursive: true });
  const [{ filename, files }] = JSON.parse(
    await run('.', 'npm', 'pack', '--json', '--pack-destination', scratch)
  );
  packed = files.map(({ path }) => path);
  await run(scratch, 'npm', 'install', ...QUICKLY, '--global', '--prefix', GLOBAL.folder, `./${filename}`);
});

describe('the package', () => {
  test('holds the built app, the command, the types, the manual and the examples, and nothing else', () => {
    const wanted =
      /^(package\.json|README\.md|docs\/.+\.(md|png)|examples\/.+|dist\/(.+\.(js|d\.ts)|\.sources)|build\/.+(?<!\.map))$/;
    expect(packed.filter((path) => !wanted.test(path))).toEqual([]);
    expect(packed).toEqual(expect.arrayContaining(['docs/install.md', 'build/handler.js', 'dist/index.js']));
  });

  test('depends on just what it imports', () => {
    const imported = packed
      .filter((path) => /^(dist|build(?!\/client))\/.+\.js$/.test(path))
      .flatMap((path) => parseAst(readFileSync(path, 'utf8')).body)
      .flatMap((statement) => statement.source?.value ?? [])
      .filter((name) => !name.startsWith('.') && !isBuiltin(name))
      .map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0]);
    const code = packed
      .filter((path) => /^dist\/.+\.js$/.test(path))
      .map((path) => readFileSync(path, 'utf8'));
    const lazily = [...code.join('').matchAll(/await import\("((?:@[\w-]+\/)?[\w-]+)["/]/g)].map(
      ([, name]) => name
    );
    // Kysely is better-auth's, and is listed to hold it at a version that runs on Node 20.
    expect(new Set([...imported, ...lazily, 'kysely'])).toEqual(new Set(Object.keys(manifest.dependencies)));
  });

  test('has a lockfile that names no registry', () => {
    const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
    expect(Object.keys(packages).filter((path) => packages[path].resolved)).toEqual([]);
  });
});

describe.each([GLOBAL, LOCAL])('installed $way', ({ folder, bin }) => {
  const script = join(folder, bin);
  const sillbox = (...args: string[]) => run(folder, script, ...args);
  let house: string;
  let apartments: string;

  beforeAll(async () => {
    const examples = /^Examples: +(.+)$/m.exec(await sillbox('--help'))[1];
    expect(examples).toContain(folder);
    [house, apartments] = ['buffalo-house.json', 'garden-apartments.json'].map((name) =>
      join(examples, name)
    );
  });

  test('it gives its version', async () => {
    expect(await sillbox('--version')).toBe(`${manifest.version}\n`);
  });

  test('it audits both examples', async () => {
    const lines = (await sillbox('run', house, apartments, '--json')).trim().split('\n');
    const results = lines.map((line) => JSON.parse(line));
    expect(results.map(({ model }) => model)).toEqual(['neat', 'hourly']);
    for (const { before, after, package: chosen } of results) {
      expect(after.heatingLoadMMBtu).toBeLessThan(before.heatingLoadMMBtu);
      expect(chosen.sir).toBeGreaterThan(1);
    }
  });

  test('it makes a PDF, with its fonts', async () => {
    await sillbox('report', house, '--out', 'report.pdf');
    expect(readFileSync(join(folder, 'report.pdf'), 'latin1')).toMatch(/^%PDF-.*\/FontFile2.*%%EOF\s*$/s);
  });

  test('it serves the whole app, sets up an agency, and runs an hourly audit in its thread', async () => {
    const server = await startServer({ script, cwd: folder, args: [], env: { DATABASE_URL: '' } });
    onTestFinished(async () => void (await server.stop()));
    const textAt = async (path: string) => {
      const response = await fetch(server.url + path);
      expect(response.status, path).toBe(200);
      return response.text();
    };
    await textAt('/api/health');
    const builtFiles = /\/_app\/immutable\/[\w./-]+/g;
    const onPage = (await textAt('/')).match(builtFiles);
    const keptOffline = (await textAt('/service-worker.js')).match(builtFiles);
    expect(keptOffline).toEqual(expect.arrayContaining(onPage));
    for (const path of [...keptOffline, '/manifest.webmanifest', '/audits/any/walls']) await textAt(path);

    const { call, account } = await setUpAgency(browser(fetch, server.url), server.setUpCode);
    const params = { auditId: randomUUID() };
    const document = { ...JSON.parse(readFileSync(house, 'utf8')), id: params.auditId, model: 'hourly' };
    const body = {
      revisionId: randomUUID(),
      ancestors: [],
      content: { document, deleted: false, conflicts: [] }
    };
    await call('push', { params, query: { userId: account.userId }, body });
    expect((await call('audit', { params })).recomputed.figures.sir).toBeGreaterThan(1);
    expect(await server.stop()).toBe(0);
    expect(readdirSync(join(folder, 'sillbox-data'))).toContain('database');
  });
});

describe('the installed library', () => {
  const { folder, bin } = LOCAL;
  let expected: unknown;

  beforeAll(async () => {
    cpSync('tests/install/consumer', folder, { recursive: true });
    const example = 'node_modules/sillbox/examples/buffalo-house.json';
    expected = JSON.parse(await run(folder, join(folder, bin), 'run', example, '--json')).package;
  });

  test('is strictly typed, and runs in Node', async () => {
    await run(folder, resolve('node_modules/.bin/tsc')).catch(({ stdout }) => expect.fail(stdout));
    expect(JSON.parse(await run(folder, process.execPath, 'main.js'))).toEqual(expected);
  });

  test("is bundled for a browser whole, with none of Node's modules", async () => {
    const builtIns: string[] = [];
    writeFileSync(join(folder, 'page.js'), "import './main.ts';\nexport * from 'sillbox';\n");
    await build({
      root: folder,
      configFile: false,
      logLevel: 'error',
      plugins: [
        { name: 'watch', enforce: 'pre', resolveId: (id) => void (isBuiltin(id) && builtIns.push(id)) }
      ],
      build: { minify: false, lib: { entry: 'page.js', formats: ['es'], fileName: 'page' } }
    });
    expect(builtIns).toEqual([]);
    const withoutNode =
      "delete globalThis.Buffer; delete globalThis.process; await import('./dist/page.js');";
    const printed = await run(folder, process.execPath, '--input-type=module', '--eval', withoutNode);
    expect(JSON.parse(printed)).toEqual(expected);
  });
});
