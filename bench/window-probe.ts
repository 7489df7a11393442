/** Runs in the page. Each call gives a `Timing`. */
export const PROBE = `{
  const store = (name) => document.querySelector('#app').__vue_app__.config.globalProperties.$pinia._s.get(name);
  const opened = [];

  // A timer with the priority of a key press finds each stall of the window. The browser's own list of long tasks leaves out those that a
  // reply from the main process starts.
  const BEAT_MS = 10;
  const stalls = (window.stalls = []);
  let lastBeat = performance.now();
  function beat() {
    const now = performance.now();
    if (now - lastBeat > 50 + BEAT_MS) stalls.push({ start: lastBeat, ms: now - lastBeat });
    lastBeat = now;
    scheduler.postTask(beat, { priority: 'user-blocking', delay: BEAT_MS });
  }
  beat();

  // A message that is posted from a frame's callback arrives once that frame is painted.
  const painted = () => new Promise((done) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => (port1.close(), done());
    port2.postMessage(0);
  }));
  const isIdle = () => !document.querySelector('[aria-busy=true], progress') && !store('files').isBusy && !store('reports').isExporting;
  const isDrawn = () => !store('drawing').isWorking && document.querySelector('[role=application]').ariaBusy !== 'true';
  const until = async (isDone) => {
    while (!isDone()) await new Promise((done) => setTimeout(done, 5));
  };

  async function timed(work, isDone = isIdle) {
    await new Promise((done) => setTimeout(done));
    const start = performance.now();
    work();
    // Vue renders in a microtask, which was queued before this one.
    await Promise.resolve();
    await until(isDone);
    await painted();
    const ms = performance.now() - start;
    await painted();
    await until(() => isIdle() && !store('drawing').isRefining);
    await painted();
    const idleMs = performance.now() - start;
    await until(() => lastBeat > start + idleMs);
    const own = stalls.filter((stall) => stall.start + stall.ms > start);
    return { ms, idleMs, longestMs: Math.max(0, ...own.map((stall) => stall.ms)) };
  }

  const field = () => document.querySelector('[aria-label="Find by name"]');
  const file = () => store('document').workspace.mainFile;
  const named = (selector, text) => [...document.querySelectorAll(selector)].findLast((each) => each.textContent.trim().startsWith(text));
  window.probe = {
    async open() {
      const timing = await timed(() => store('actions').run('open'), () => store('drawing').drawn && !store('files').isBusy);
      opened.push(new WeakRef(file()));
      return timing;
    },
    filesInMemory: () => opened.filter((file) => file.deref()).length,
    checked: () => timed(() => {}, () => !store('problems').isChecking),
    act: (action) => timed(() => {
      if (!store('actions').isEnabled(action)) throw new Error(action + ' is not offered');
      store('actions').run(action);
    }),
    press: (text) => timed(() => named('button', text).click()),
    showTab: (text) => timed(() => {
      const tab = named('[role=tab], button', text);
      tab.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
      tab.click();
    }),
    escape: () => timed(() => document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }))),
    selectOwnerOf: (className) => timed(() => store('selection').reveal(file().all(className)[5].parent)),
    chooseModule: () => timed(() => document.querySelector('[aria-label=Modules] [type=checkbox]').click()),
    select: (id) => timed(() => store('selection').reveal(file().byId(id))),
    showSpace: () => timed(() => store('actions').run('show3d'), () => store('preview').live && isIdle()),
    showFormboard: () => timed(() => store('actions').run('formboard'), () => document.querySelector('.formboard canvas') && isIdle()),
    edit: (command) => timed(() => store('document').apply(command), isDrawn),
    find: (text) => timed(() => Object.assign(field(), { value: text }).dispatchEvent(new Event('input'))),
  };
  undefined;
}`;
