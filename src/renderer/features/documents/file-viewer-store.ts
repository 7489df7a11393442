// The member that is open for reading.
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Member } from '../../../core/package/member';
import { useDocument } from '../../document/document';

export const useViewer = defineStore('viewer', () => {
  const document = useDocument();
  const asked = shallowRef<{ member: Member; marks: readonly string[] }>();
  return {
    shown: computed(() =>
      asked.value && document.current?.workspace.members.includes(asked.value.member) ? asked.value : undefined,
    ),
    open: (member: Member, marks: readonly string[] = []) => void (asked.value = { member, marks }),
    close: () => void (asked.value = undefined),
  };
});
