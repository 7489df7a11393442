import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { Checkpoint } from '../../core/document/history';
import { messageOf } from '../../core/errors';

export interface Message {
  id: number;
  level: 'notice' | 'error';
  text: string;
  /** The edit that the message is about. */
  edit?: Checkpoint;
  /** Another edit has followed, so the message may be out of date. */
  isEarlier?: boolean;
}

export function asSentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? '' : '.');
}

export const useMessages = defineStore('messages', () => {
  /** Messages stay until they are dismissed, because a notice about a length must not slip by. The newest is first. */
  const messages = shallowRef<Message[]>([]);
  const status = ref('');
  /** Why the last click or key did nothing. The status line shows it until the next one. */
  const reason = ref<string>();
  let lastId = 0;

  function add(level: Message['level'], texts: readonly string[], edit?: Checkpoint): void {
    const fresh = texts.map((text) => ({ id: ++lastId, level, text, edit }));
    const older = messages.value.filter(({ text }) => !texts.includes(text));
    messages.value = [...fresh, ...(edit ? older.map((each) => ({ ...each, isEarlier: each.edit !== edit })) : older)];
  }

  return {
    messages,
    status,
    reason,
    explain: (text: string | undefined) => void (reason.value = text),
    notify: (texts: readonly string[], edit?: Checkpoint) => add('notice', texts, edit),
    /** Removes the messages about an edit that is being undone. */
    retract: (edit: Checkpoint) => void (messages.value = messages.value.filter((message) => message.edit !== edit)),
    fail: (what: string, error: unknown) => add('error', [asSentence(`${what}: ${messageOf(error)}`)]),
    clearErrors: () => void (messages.value = messages.value.filter(({ level }) => level !== 'error')),
    clear: () => void (messages.value = []),
  };
});
