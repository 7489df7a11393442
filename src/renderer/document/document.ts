import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { applyCommands, applyCommandsTask, type Command } from '../../core/commands';
import type { ChangeSet, Checkpoint } from '../../core/document/history';
import type { Transaction } from '../../core/document/transaction';
import type { Vec } from '../../core/model/vec';
import type { Workspace } from '../../core/package/workspace';
import type { Task } from '../../core/task';
import { useMessages } from '../app/messages';
import { useShell } from '../app/shell';
import { useLongEdit } from './long-edit';

/** The open workspace. It stays outside Vue's reactivity: views depend on `current`, which each change set renews. */
export const useDocument = defineStore('document', () => {
  const [messages, longEdit] = [useMessages(), useLongEdit()];
  const workspace = shallowRef<Workspace>();
  const revision = ref(0);
  /** Apart from `revision`, since a save is no reason to draw anew. */
  const saves = ref(0);
  const current = computed(() => workspace.value && { workspace: workspace.value, revision: revision.value });
  const earlyListeners = new Set<() => void>();
  let stopListening: (() => void) | undefined;

  function show(next: Workspace | undefined): void {
    stopListening?.();
    workspace.value = next;
    stopListening = next?.history.onChange(() => {
      for (const listener of earlyListeners) listener();
      revision.value++;
    });
  }

  function report(verb: string, { label, notices }: ChangeSet): void {
    messages.notify(notices, workspace.value!.history.checkpoint);
    messages.status = `${verb}: ${label}`;
  }

  const reportDone = (change: ChangeSet): void => report(change.steps > 0 ? 'Done' : 'Nothing to change', change);

  function attempt(edit: (workspace: Workspace) => ChangeSet): boolean {
    messages.clearErrors();
    try {
      reportDone(edit(workspace.value!));
      return true;
    } catch (error) {
      messages.fail('Nothing was changed', error);
      return false;
    }
  }

  /** False where what was being typed is refused. */
  function applyTyping(): boolean {
    const apply = useShell().applyTyping;
    apply?.();
    return !apply || !messages.messages.some(({ level }) => level === 'error');
  }

  /** For an edit that may take seconds. `done` is called if it is made. */
  function attemptLong<T>(
    title: string,
    start: (isCancelled: () => boolean) => Task<T | undefined>,
    done: (result: T) => void,
  ): void {
    messages.clearErrors();
    // The dialog takes the focus, and the field would then be applied halfway.
    if (!applyTyping()) return;
    longEdit.run(workspace.value!, title, start, {
      done(result) {
        if (result) return done(result);
        messages.status = `Cancelled: ${title}`;
        // A view may have read the file halfway.
        revision.value++;
      },
      failed(error) {
        messages.fail('Nothing was changed', error);
        revision.value++;
      },
    });
  }

  function runLong(title: string, commands: Command[], done?: () => void): void {
    const start = (isCancelled: () => boolean) => applyCommandsTask(workspace.value!, commands, title, isCancelled);
    attemptLong(title, start, (change) => (reportDone(change), done?.()));
  }

  function step(direction: 'undo' | 'redo', done?: () => void): void {
    const { history } = workspace.value!;
    const [title, verb] = direction === 'undo' ? ['Undo', 'Undone'] : ['Redo', 'Redone'];
    if (direction === 'undo') messages.retract(history.checkpoint);
    const then = {
      done: (change: ChangeSet | undefined) => (change && report(verb, change), done?.()),
      failed: (error: unknown) => messages.fail(`${title} failed`, error),
    };
    longEdit.run(workspace.value!, title, () => history.stepping(direction), then, false);
  }

  return {
    workspace,
    current,
    isDirty: computed(() => saves.value >= 0 && !!current.value?.workspace.history.isDirty),
    markSaved(checkpoint: Checkpoint): void {
      workspace.value!.history.markSaved(checkpoint);
      saves.value++;
    },
    show,
    /** Called before any view hears of a change. Gives a function that ends it. */
    beforeChange: (listener: () => void) => (earlyListeners.add(listener), () => void earlyListeners.delete(listener)),
    step,
    applyTyping,
    attemptLong,
    runLong,
    refresh: () => void revision.value++,
    /** XML ids are local to a file, so a command names the member too. */
    memberOf: (element: Vec<unknown>) => workspace.value!.pathOf(element.file),
    run: (command: Command) => attempt((open) => applyCommands(open, [command])),
    /** Throws a refusal, for a dialog that shows it itself. */
    apply: (command: Command) => reportDone(applyCommands(workspace.value!, [command])),
    applyAll: (label: string, commands: Command[]) => reportDone(applyCommands(workspace.value!, commands, label)),
    runAll: (label: string, commands: Command[]) => attempt((open) => applyCommands(open, commands, label)),
    transact: (label: string, work: (tx: Transaction, workspace: Workspace) => void) =>
      attempt((open) => open.history.transact(label, (tx) => work(tx, open))),
  };
});
