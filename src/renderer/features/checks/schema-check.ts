import { del, get, set } from 'idb-keyval';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Finding } from '../../../core/checks/rule';
import { xsdFindings } from '../../../core/checks/structure/xsd/findings';
import { mainFirst, type SchemaFile } from '../../../core/checks/structure/xsd/schema-files';
import { messageOf } from '../../../core/errors';
import type { VecFile } from '../../../core/model/vec';
import { asSentence, useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { host } from '../../host';
import { useLimits } from './limits';
import { XsdThread } from './xsd-thread';

/** The IndexedDB key of a `StoredSchema`, which is a copy of the XSD files, with the main one first. */
const STORAGE_KEY = 'company-schema';
const PAUSE_MS = 400;

interface StoredSchema {
  version: 1;
  files: SchemaFile[];
}

/** Validation against a company's own XSD, which starts again after each pause in the editing. */
export const useSchemaCheck = defineStore('schema-check', () => {
  const [document, settings] = [useDocument(), useLimits()];
  const files = shallowRef<SchemaFile[]>([]);
  const results = shallowRef(new Map<VecFile, { revision: number; findings: Finding[] }>());
  /** Why validation against the schema failed. */
  const failure = ref('');
  /** The files chosen in the settings dialog. They replace `files` on Apply. */
  const draft = shallowRef<SchemaFile[]>();
  const isCompiling = ref(false);
  /** Why the XSD that the user chose was not accepted. */
  const choiceError = ref('');
  let thread: XsdThread | undefined;
  let isRunning = false;

  const openFiles = (): VecFile[] => document.current?.workspace.files ?? [];
  const staleFile = (): VecFile | undefined =>
    files.value.length === 0 || failure.value
      ? undefined
      : openFiles().find((file) => results.value.get(file)?.revision !== file.editCount);

  async function validate(file: VecFile, schema: SchemaFile[]): Promise<void> {
    if (!thread) await (thread = new XsdThread()).run(schema);
    const [{ editCount: revision }, currentAtStart] = [file, document.current];
    const errors = await thread.run(file.tree.toUtf8());
    // After an edit, the errors' paths may point to the wrong elements. A previewed command raises the file's revision
    // too, but changes neither the file nor `current`.
    if (file.editCount !== revision && document.current !== currentAtStart) return;
    const result = { revision: file.editCount, findings: xsdFindings(file, errors, schema[0]!.name) };
    results.value = new Map(results.value).set(file, result);
  }

  async function validateStaleFiles(): Promise<void> {
    if (isRunning) return;
    isRunning = true;
    for (let file = staleFile(); file; file = staleFile()) {
      const schema = files.value;
      await validate(file, schema).catch((error: unknown) => {
        if (schema === files.value) setSchema(schema, messageOf(error));
      });
    }
    isRunning = false;
  }

  function setSchema(schema: SchemaFile[], cause = ''): void {
    thread?.stop();
    [thread, files.value, failure.value] = [undefined, schema, cause];
    results.value = new Map();
    void validateStaleFiles();
  }

  async function choose(): Promise<void> {
    let trialThread: XsdThread | undefined;
    choiceError.value = '';
    try {
      const chosen = await host.chooseMembers(true);
      if (chosen.length === 0) return;
      const schema = mainFirst(chosen);
      isCompiling.value = true;
      await (trialThread = new XsdThread()).run(schema);
      if (settings.isEditing) draft.value = schema;
    } catch (error) {
      choiceError.value = asSentence(`The XSD was not taken: ${messageOf(error)}`);
    } finally {
      isCompiling.value = false;
      trialThread?.stop();
    }
  }

  async function apply(): Promise<void> {
    const schema = draft.value;
    if (!schema) return;
    setSchema(schema);
    await (
      schema.length > 0 ? set(STORAGE_KEY, { version: 1, files: schema } satisfies StoredSchema) : del(STORAGE_KEY)
    ).catch((error: unknown) => useMessages().fail('The choice of XSD will be lost at the next start', error));
  }

  watch(
    () => settings.isEditing,
    () => ([draft.value, choiceError.value] = [undefined, '']),
  );
  watch(
    () => document.current,
    (_now, _before, onCleanup) => {
      failure.value = '';
      results.value = new Map([...results.value].filter(([file]) => openFiles().includes(file)));
      const timer = setTimeout(() => void validateStaleFiles(), PAUSE_MS);
      onCleanup(() => clearTimeout(timer));
    },
  );
  get<StoredSchema>(STORAGE_KEY).then(
    (stored) => stored?.version === 1 && files.value.length === 0 && setSchema(stored.files),
    // Where the browser allows no storage, nothing was remembered.
    () => undefined,
  );

  return {
    names: computed(() => files.value.map(({ name }) => name)),
    failure,
    choiceError,
    isBusy: computed(() => !!staleFile()),
    findings: computed(() =>
      openFiles().flatMap(
        (file) => results.value.get(file)?.findings.filter(({ row }) => file.tree.isAttached(row!)) ?? [],
      ),
    ),
    choose,
    forget: () => void ([draft.value, choiceError.value] = [[], '']),
    draftNames: computed(() => draft.value?.map(({ name }) => name)),
    isCompiling,
    apply,
  };
});
