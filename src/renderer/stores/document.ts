import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { applyCommands, type Command } from '../../core/commands';
import type { Transaction } from '../../core/document/transaction';
import type { ChangeSet, Checkpoint } from '../../core/document/history';
import type { Vec } from '../../core/model/element';
import type { Workspace } from '../../core/package/workspace';
import { useMessages } from './messages';

/** The open workspace. It stays outside Vue's reactivity: views depend on `current`, which each change set renews. */
export const useDocument = defineStore('document', () => {
  const messages = useMessages();
  const workspace = shallowRef<Workspace>();
  const revision = ref(0);
  /** Apart from `revision`, since a save is no reason to draw anew. */
  const saves = ref(0);
  const current = computed(() => workspace.value && { workspace: workspace.value, revision: revision.value });
  let stopListening: (() => void) | undefined;

  function show(next: Workspace | undefined): void {
    stopListening?.();
    workspace.value = next;
    stopListening = next?.history.onChange(() => revision.value++);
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

  function step(direction: 'undo' | 'redo'): void {
    const { history } = workspace.value!;
    if (direction === 'undo') messages.retract(history.checkpoint);
    const change = history[direction]();
    if (change) report(direction === 'undo' ? 'Undone' : 'Redone', change);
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
    step,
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
