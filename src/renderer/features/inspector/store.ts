// The inspector's tab, and the dialogs that it has open.
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { Field } from '../../../core/model/schema';
import type { Vec, VecFile } from '../../../core/model/vec';
import { useDocument } from '../../document/document';

export type InspectorTab = 'overview' | 'fields' | 'uses' | 'xml';

/** Opens a dialog in which the user picks the target of a reference field. */
export interface TargetRequest {
  file: VecFile;
  field: Field;
  /** An element to leave out of the list. */
  except?: Vec<unknown>;
  done(target: Vec<unknown>): void;
}

/** Opens a dialog that adds an element to a field of `owner`. */
export interface NewElementRequest {
  owner: Vec<unknown>;
  field: Field;
  done?(added: Vec<unknown>): void;
}

export const useInspection = defineStore('inspection', () => {
  const document = useDocument();
  /** An element with no overview shows its fields instead. */
  const tab = ref<InspectorTab>('overview');
  /** A stack, with the top dialog last: a new element may need a target, which may itself be new. */
  const dialogs = shallowRef<(TargetRequest | NewElementRequest)[]>([]);
  watch(
    () => document.workspace,
    () => ([tab.value, dialogs.value] = ['overview', []]),
  );
  return {
    tab,
    showsEmpty: ref(false),
    dialogs,
    open: (dialog: TargetRequest | NewElementRequest) => void (dialogs.value = [...dialogs.value, dialog]),
    close: (dialog: TargetRequest | NewElementRequest) =>
      void (dialogs.value = dialogs.value.filter((each) => each !== dialog)),
  };
});
