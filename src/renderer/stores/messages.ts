import { defineStore } from 'pinia';
import { ref } from 'vue';
import { messageOf } from '../../core/errors';

export interface Message {
  id: number;
  level: 'notice' | 'error';
  text: string;
}

export function asSentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? '' : '.');
}

export const useMessages = defineStore('messages', () => {
  /** They stay until dismissed: a notice about a length must not slip by. The newest is first. */
  const messages = ref<Message[]>([]);
  const status = ref('');
  let lastId = 0;

  function add(level: Message['level'], texts: readonly string[]): void {
    const fresh = texts.map((text) => ({ id: ++lastId, level, text }));
    messages.value = [...fresh, ...messages.value.filter(({ text }) => !texts.includes(text))];
  }

  return {
    messages,
    status,
    notify: (texts: readonly string[]) => add('notice', texts),
    fail: (what: string, error: unknown) => add('error', [asSentence(`${what}: ${messageOf(error)}`)]),
    clearErrors: () => void (messages.value = messages.value.filter(({ level }) => level !== 'error')),
    clear: () => void (messages.value = []),
  };
});
