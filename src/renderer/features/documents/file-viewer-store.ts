// The member of the package that is open in the file viewer.
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Member } from '../../../core/package/member';
import { useDocument } from '../../document/document';

export const useFileViewer = defineStore('viewer', () => {
  const document = useDocument();
  const requested = shallowRef<{ member: Member; highlightedIds: readonly string[] }>();
  return {
    shown: computed(() =>
      requested.value && document.current?.workspace.members.includes(requested.value.member)
        ? requested.value
        : undefined,
    ),
    open: (member: Member, highlightedIds: readonly string[] = []) =>
      void (requested.value = { member, highlightedIds }),
    close: () => void (requested.value = undefined),
  };
});
