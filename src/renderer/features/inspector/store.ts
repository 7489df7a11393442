// The inspector's tab, and the dialogs that it has open.
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { Field } from '../../../core/model/schema';
import type { Vec, VecFile } from '../../../core/model/vec';
import { useDocument } from '../../document/document';

export type InspectorTab = 'overview' | 'fields' | 'uses' | 'xml';

export interface Picking {
  file: VecFile;
  field: Field;
  /** Not offered. */
  except?: Vec<unknown>;
  done(target: Vec<unknown>): void;
}

export interface Adding {
  owner: Vec<unknown>;
  field: Field;
  done?(added: Vec<unknown>): void;
}

export const useInspection = defineStore('inspection', () => {
  const document = useDocument();
  /** An element with no overview shows its fields instead. */
  const tab = ref<InspectorTab>('overview');
  /** The last is on top: a new element needs a target, which may itself be new. */
  const dialogs = shallowRef<(Picking | Adding)[]>([]);
  watch(
    () => document.workspace,
    () => ([tab.value, dialogs.value] = ['overview', []]),
  );
  return {
    tab,
    showsEmpty: ref(false),
    dialogs,
    open: (dialog: Picking | Adding) => void (dialogs.value = [...dialogs.value, dialog]),
    close: (dialog: Picking | Adding) => void (dialogs.value = dialogs.value.filter((each) => each !== dialog)),
  };
});
