// The unsaved work that a crash left behind.
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { LostWork } from '../../bridge/journal';
import { useMessages } from '../app/messages';
import { host } from '../host';
import { useFiles } from './files';

export const useLostWork = defineStore('lost-work', () => {
  const [files, messages] = [useFiles(), useMessages()];
  const all = shallowRef<LostWork[]>([]);
  const forget = (id: string): void => void (all.value = all.value.filter((work) => work.id !== id));
  host.lostWork().then(
    (found) => (all.value = found.sort((a, b) => b.time - a.time)),
    (error: unknown) => messages.fail('Unsaved work from a crash could not be looked for', error),
  );

  return {
    all,
    restore: async (id: string) => (await files.restore(id)) && forget(id),
    discard: (id: string) =>
      host.dropJournal(id).then(
        () => forget(id),
        (error: unknown) => messages.fail('Not discarded', error),
      ),
  };
});
