import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect } from '@playwright/test';
import { test } from '../e2e/support/application';
import { drawing } from '../e2e/support/steps';

/** Counts whatever arrives on loopback, by TCP or UDP. */
async function listen() {
  const heard = [];
  const server = createServer((_request, response) => response.end()).listen(0, '127.0.0.1');
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  server.on('connection', () => heard.push('tcp'));
  socket.on('message', () => heard.push('udp'));
  await Promise.all([once(server, 'listening'), once(socket, 'listening')]);
  const [tcp, udp] = [server, socket].map((each) => `127.0.0.1:${each.address().port}`);
  return { heard, tcp, udp, close: () => (server.close(), socket.close()) };
}

test('the application asks for nothing on the network, and cannot reach it when told to', async ({ start }, info) => {
  const { app, page, errors } = await start();
  const log = info.outputPath('network.json');
  await app.evaluate(({ netLog }, path) => netLog.startLogging(path), log);
  await page.getByRole('button', { name: 'Open the sample' }).click();
  await drawing(page).waitFor();
  await page.getByRole('searchbox', { name: 'Find by name' }).pressSequentially('mispeled wrd ');
  await app.evaluate(({ netLog }) => netLog.stopLogging());
  expect(JSON.stringify(JSON.parse(readFileSync(log, 'utf8')).events)).not.toMatch(/(http|ws)s?:\/\//);
  expect(errors).toEqual([]);

  const { heard, tcp, udp, close } = await listen();
  const url = `http://${tcp}/`;
  try {
    await page.evaluate(
      async ({ url, tcp, udp }) => {
        const add = (name, fields) => document.head.append(Object.assign(document.createElement(name), fields));
        for (const rel of ['preconnect', 'dns-prefetch', 'prefetch', 'stylesheet']) add('link', { rel, href: url });
        for (const name of ['img', 'script', 'iframe']) add(name, { src: url });
        const turn = { urls: `turn:${tcp}?transport=tcp`, username: 'a', credential: 'a' };
        const peer = (window.peer = new RTCPeerConnection({ iceServers: [{ urls: `stun:${udp}` }, turn] }));
        peer.createDataChannel('a');
        await peer.setLocalDescription();
        await Promise.allSettled([fetch(url), (async () => new WebSocket(`ws://${tcp}`))()]);
        navigator.sendBeacon(url);
        window.open(url);
      },
      { url, tcp, udp },
    );
    // These pass no content security policy, and the second session has no request filter either.
    const outcome = await app.evaluate(async ({ session }, url) => {
      const sessions = [session.defaultSession, session.fromPartition('other')];
      for (const each of sessions) each.preconnect({ url });
      const answers = await Promise.all(sessions.map((each) => each.fetch(url).catch((error) => error.message)));
      return { answers, spelling: sessions.map((each) => [each.spellCheckerEnabled, each.getSpellCheckerLanguages()]) };
    }, url);
    expect(outcome.answers).toEqual(['net::ERR_BLOCKED_BY_CLIENT', 'net::ERR_NAME_NOT_RESOLVED']);
    expect(outcome.spelling.flat(2)).toEqual([false, false]);
    // Nothing tells that a packet will not come.
    await page.waitForTimeout(1000);
    expect(heard).toEqual([]);
    await fetch(url);
    expect(heard).toEqual(['tcp']);
    // The page has logged each refusal.
    errors.length = 0;
  } finally {
    close();
  }
});
