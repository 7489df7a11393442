// Before a deletion, its command is tried and rolled back. If that has side effects, the user is asked first.
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { previewCommand, type Command } from '../../core/commands';
import type { Part } from '../../core/harness/parts/parts';
import type { Vec } from '../../core/model/vec';
import { listed } from '../../core/wording';
import { useMessages } from '../app/messages';
import { nameOf } from '../ui/element-labels';
import { useDocument } from './document';

export const useDeletion = defineStore('deletion', () => {
  const [document, messages] = [useDocument(), useMessages()];
  const pending = shallowRef<{ question: string; verb: string; effects: string[]; command: Command }>();

  function propose(question: string, verb: string, command: Command): void {
    try {
      const effects = previewCommand(document.workspace!, command, (notices) => [...notices]);
      if (effects.length > 0) pending.value = { question, verb, effects, command };
      else document.run(command);
    } catch (error) {
      messages.fail('Nothing was changed', error);
    }
  }

  return {
    pending,
    propose,
    ask(elements: Vec<unknown>[]): void {
      const command: Command = {
        op: 'delete',
        elements: elements.map(({ id }) => id),
        member: document.memberOf(elements[0]!),
      };
      propose(`Delete ${listed(elements.map(nameOf), 4)}?`, 'Delete', command);
    },
    askToUnplace: (part: Part) =>
      propose(`Take ${part.name} off the harness?`, 'Take off', {
        op: 'unplace',
        part: part.id,
        member: document.memberOf(part),
      }),
    answer(isAgreed: boolean): void {
      const command = pending.value?.command;
      pending.value = undefined;
      if (isAgreed && command) document.run(command);
    },
  };
});
