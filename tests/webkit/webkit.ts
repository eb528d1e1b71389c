// WebKitGTK, driven through the W3C WebDriver protocol on a screen of its own. Playwright drives only its own WebKit.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { vi } from 'vitest';

export const PATIENCE = { timeout: 45_000, interval: 100 };

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Runs in the page. Finds the button, link or field whose name begins so. */
function controlNamed(name: string) {
  const nameOf = (control) =>
    control.getAttribute('aria-label') ??
    (control.labels?.[0] ?? control).textContent.replace(/\s+/g, ' ').trim();
  return [...(document.querySelector('dialog[open]') ?? document).querySelectorAll('a, button, input')].find(
    (control) => !control.disabled && nameOf(control).startsWith(name)
  );
}

/** Runs in the page. The driver clicks where a control was, so the page around it must have settled. */
async function staysPut(control: Element): Promise<boolean> {
  control.scrollIntoView({ block: 'center' });
  const place = () => JSON.stringify(control.getBoundingClientRect());
  const before = place();
  await new Promise((resolve) => window.setTimeout(resolve, 150));
  return control.isConnected && place() === before;
}

export class WebKit {
  private readonly processes: ChildProcess[] = [];
  private address = '';

  /** The browser keeps its files under `home`. */
  constructor(private readonly home: string) {}

  async start(): Promise<void> {
    const screen = this.spawn('Xvfb', [
      '-displayfd',
      '1',
      '-screen',
      '0',
      '1280x1400x24',
      '-nolisten',
      'tcp'
    ]);
    const [display] = await once(screen.stdout, 'data');
    const port = await freePort();
    this.spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
      DISPLAY: `:${String(display).trim()}`,
      // With no graphics card, compositing is emulated at many times the cost of painting.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      NO_AT_BRIDGE: '1'
    });
    this.address = `http://127.0.0.1:${port}`;
    await vi.waitFor(() => fetch(`${this.address}/status`), PATIENCE);
    const { sessionId } = await this.send('POST', '/session', { capabilities: {} });
    this.address += `/session/${sessionId}`;
    // An iPad held upright.
    await this.send('POST', '/window/rect', { width: 820, height: 1180 });
  }

  async stop(): Promise<void> {
    // Without a session there is no browser to close.
    await this.send('DELETE', '').catch(() => {});
    for (const child of this.processes.toReversed()) if (child.kill()) await once(child, 'exit');
  }

  private spawn(program: string, args: string[], env = {}) {
    const child = spawn(program, args, {
      env: { PATH: process.env.PATH, LANG: 'C.UTF-8', HOME: this.home, ...env },
      stdio: ['ignore', 'pipe', 'ignore']
    });
    this.processes.push(child);
    child.stdout.resume();
    return child;
  }

  private async send(method: string, path: string, body?: object) {
    const signal = AbortSignal.timeout(PATIENCE.timeout);
    const response = await fetch(this.address + path, { method, body: body && JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  /** Runs a function in the page, and gives what it returns or resolves with. */
  evaluate(inPage: (...args: never[]) => unknown, ...args: unknown[]) {
    return this.send('POST', '/execute/sync', { script: `return (${inPage})(...arguments)`, args });
  }

  open(url: string) {
    return this.navigate('/url', { url });
  }

  reload() {
    return this.navigate('/refresh', {});
  }

  /** The driver may answer before the page has changed, and never answers a script that the change cuts off. */
  private async navigate(path: string, body: object): Promise<void> {
    await this.evaluate(() => void (window.isOldPage = true));
    await this.send('POST', path, body);
    const isNew = () => this.evaluate(() => !window.isOldPage).catch(() => false);
    await vi.waitUntil(() => Promise.race([isNew(), setTimeout(2000, false)]), PATIENCE);
  }

  textOf(selector = 'body'): Promise<string> {
    return this.evaluate(
      (css) => document.querySelector(css)?.innerText.replace(/\s+/g, ' ').trim(),
      selector
    );
  }

  /** Sends a command to a control, once it is there and can take it. */
  private command(name: string, method: string, command: string, body?: object) {
    return vi.waitFor(async () => {
      const control = await this.evaluate(controlNamed, name);
      if (!control) throw new Error(`The page has no control named "${name}".`);
      if (!(await this.evaluate(staysPut, control))) throw new Error(`"${name}" keeps moving.`);
      return this.send(method, `/element/${Object.values(control)[0]}/${command}`, body);
    }, PATIENCE);
  }

  press(name: string) {
    return this.command(name, 'POST', 'click', {});
  }

  /** Types into a field, or gives a file's path to one that chooses files. */
  type(name: string, text: string) {
    return this.command(name, 'POST', 'value', { text });
  }

  valueOf(name: string): Promise<string> {
    return this.command(name, 'GET', 'property/value');
  }
}
