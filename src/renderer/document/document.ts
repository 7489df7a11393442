import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { applyCommands, applyCommandsTask, type Command } from '../../core/commands';
import type { ChangeSet, Checkpoint } from '../../core/document/history';
import type { Transaction } from '../../core/document/transaction';
import type { Vec } from '../../core/model/vec';
import type { Workspace } from '../../core/package/workspace';
import type { Task } from '../../core/task';
import { useMessages } from '../app/messages';
import { useShell } from '../app/shell';
import { useLongEdit } from './long-edit';
import { useProductionRules } from './production-rules';

/**
 * The open workspace, and the functions that edit it. The workspace's contents stay outside Vue's reactivity: a view
 * reads `current`, which is a new object after each change.
 */
export const useDocument = defineStore('document', () => {
  const [messages, longEdit, production] = [useMessages(), useLongEdit(), useProductionRules()];
  const workspace = shallowRef<Workspace>();
  const revision = ref(0);
  /** Counted apart from `revision`, because a save is no reason to redraw. */
  const saveCount = ref(0);
  const current = computed(() => workspace.value && { workspace: workspace.value, revision: revision.value });
  const beforeChangeListeners = new Set<() => void>();
  let stopListening: (() => void) | undefined;

  function show(next: Workspace | undefined): void {
    stopListening?.();
    if (next) next.rules = production.rules;
    workspace.value = next;
    stopListening = next?.history.onChange(() => {
      for (const listener of beforeChangeListeners) listener();
      revision.value++;
    });
  }

  watch(
    () => production.rules,
    (rules) => {
      if (workspace.value) workspace.value.rules = rules;
      revision.value++;
    },
    { flush: 'sync' },
  );

  function report(verb: string, { label, notices }: ChangeSet): void {
    messages.notify(notices, workspace.value!.history.checkpoint);
    messages.status = `${verb}: ${label}`;
  }

  const reportDone = (change: ChangeSet): void => report(change.steps > 0 ? 'Done' : 'Nothing to change', change);

  function tryEdit(edit: (workspace: Workspace) => ChangeSet): boolean {
    messages.clearErrors();
    try {
      reportDone(edit(workspace.value!));
      return true;
    } catch (error) {
      messages.fail('Nothing was changed', error);
      return false;
    }
  }

  /** Applies the text that is being typed in an inspector field. Returns false if that edit is refused. */
  function applyTyping(): boolean {
    const apply = useShell().applyTyping;
    apply?.();
    return !apply || !messages.messages.some(({ level }) => level === 'error');
  }

  /** Runs an edit that may take seconds. Calls `done` unless the edit is cancelled or fails. */
  function attemptLong<T>(
    title: string,
    start: (isCancelled: () => boolean) => Task<T | undefined>,
    done: (result: T) => void,
  ): void {
    messages.clearErrors();
    // The progress dialog takes the focus, which would apply the typed text in the middle of this edit.
    if (!applyTyping()) return;
    longEdit.run(workspace.value!, title, start, {
      done(result) {
        if (result) return done(result);
        messages.status = `Cancelled: ${title}`;
        // A view may have read the half-edited file.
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

  function undoOrRedo(direction: 'undo' | 'redo', done?: () => void): void {
    const { history } = workspace.value!;
    const [title, verb] = direction === 'undo' ? ['Undo', 'Undone'] : ['Redo', 'Redone'];
    if (direction === 'undo') messages.retract(history.checkpoint);
    const callbacks = {
      done: (change: ChangeSet | undefined) => (change && report(verb, change), done?.()),
      failed: (error: unknown) => messages.fail(`${title} failed`, error),
    };
    longEdit.run(workspace.value!, title, () => history.undoOrRedoTask(direction), callbacks, false);
  }

  return {
    workspace,
    current,
    isDirty: computed(() => saveCount.value >= 0 && !!current.value?.workspace.history.isDirty),
    markSaved(checkpoint: Checkpoint): void {
      workspace.value!.history.markSaved(checkpoint);
      saveCount.value++;
    },
    show,
    /** Calls `listener` after each edit, before any view hears of it. Returns a function that removes the listener. */
    beforeChange(listener: () => void): () => void {
      beforeChangeListeners.add(listener);
      return () => void beforeChangeListeners.delete(listener);
    },
    undoOrRedo,
    applyTyping,
    attemptLong,
    runLong,
    /** `transact` for work that may take seconds. */
    transactLong: (title: string, work: (tx: Transaction, workspace: Workspace) => Task) =>
      attemptLong(
        title,
        (isCancelled) => workspace.value!.transactTask(title, (tx) => work(tx, workspace.value!), isCancelled),
        reportDone,
      ),
    /** Updates the views after a change that is not an edit, such as a new choice of modules. */
    refresh: () => void revision.value++,
    /** XML ids are local to a file, so a command names the member too. */
    memberOf: (element: Vec<unknown>) => workspace.value!.pathOf(element.file),
    /** Returns false, and shows the reason, if the edit is refused. */
    run: (command: Command) => tryEdit((open) => applyCommands(open, [command])),
    /** Like `run`, but throws if the edit is refused, for a dialog that shows the reason itself. */
    apply: (command: Command) => reportDone(applyCommands(workspace.value!, [command])),
    applyAll: (label: string, commands: Command[]) => reportDone(applyCommands(workspace.value!, commands, label)),
    runAll: (label: string, commands: Command[]) => tryEdit((open) => applyCommands(open, commands, label)),
    transact: (label: string, work: (tx: Transaction, workspace: Workspace) => void) =>
      tryEdit((open) => open.transact(label, (tx) => work(tx, open))),
  };
});
