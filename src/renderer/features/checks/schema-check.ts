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

/** Holds a `Stored`: a copy of the files, the main one first. */
const KEY = 'company-schema';
const PAUSE_MS = 400;

interface Stored {
  version: 1;
  files: SchemaFile[];
}

/** Validation against a company's own XSD, which starts again after each pause in the editing. */
export const useSchemaCheck = defineStore('schema-check', () => {
  const [document, settings] = [useDocument(), useLimits()];
  const files = shallowRef<SchemaFile[]>([]);
  const results = shallowRef(new Map<VecFile, { revision: number; findings: Finding[] }>());
  /** Why the schema was not applied. */
  const failure = ref('');
  /** What the open settings would change `files` to. */
  const draft = shallowRef<SchemaFile[]>();
  const isTrying = ref(false);
  /** What went wrong in choosing one. */
  const refusal = ref('');
  let thread: XsdThread | undefined;
  let isRunning = false;

  const openFiles = (): VecFile[] => document.current?.workspace.files ?? [];
  const staleFile = (): VecFile | undefined =>
    files.value.length === 0 || failure.value
      ? undefined
      : openFiles().find((file) => results.value.get(file)?.revision !== file.revision);

  async function validate(file: VecFile, schema: SchemaFile[]): Promise<void> {
    if (!thread) await (thread = new XsdThread()).run(schema);
    const [{ revision }, asked] = [file, document.current];
    const errors = await thread.run(file.tree.toUtf8());
    // A preview raises the revision, but leaves the file as it was. After a real edit the paths may lead astray.
    if (file.revision !== revision && document.current !== asked) return;
    const result = { revision: file.revision, findings: xsdFindings(file, errors, schema[0]!.name) };
    results.value = new Map(results.value).set(file, result);
  }

  async function catchUp(): Promise<void> {
    if (isRunning) return;
    isRunning = true;
    for (let file = staleFile(); file; file = staleFile()) {
      const schema = files.value;
      await validate(file, schema).catch((error: unknown) => {
        if (schema === files.value) use(schema, messageOf(error));
      });
    }
    isRunning = false;
  }

  function use(schema: SchemaFile[], cause = ''): void {
    thread?.stop();
    [thread, files.value, failure.value] = [undefined, schema, cause];
    results.value = new Map();
    void catchUp();
  }

  async function choose(): Promise<void> {
    let trial: XsdThread | undefined;
    refusal.value = '';
    try {
      const chosen = await host.chooseMembers(true);
      if (chosen.length === 0) return;
      const schema = mainFirst(chosen);
      isTrying.value = true;
      await (trial = new XsdThread()).run(schema);
      if (settings.isEditing) draft.value = schema;
    } catch (error) {
      refusal.value = asSentence(`The XSD was not taken: ${messageOf(error)}`);
    } finally {
      isTrying.value = false;
      trial?.stop();
    }
  }

  async function apply(): Promise<void> {
    const schema = draft.value;
    if (!schema) return;
    use(schema);
    await (schema.length > 0 ? set(KEY, { version: 1, files: schema } satisfies Stored) : del(KEY)).catch(
      (error: unknown) => useMessages().fail('The choice of XSD will be lost at the next start', error),
    );
  }

  watch(
    () => settings.isEditing,
    () => ([draft.value, refusal.value] = [undefined, '']),
  );
  watch(
    () => document.current,
    (_now, _before, onCleanup) => {
      failure.value = '';
      results.value = new Map([...results.value].filter(([file]) => openFiles().includes(file)));
      const timer = setTimeout(() => void catchUp(), PAUSE_MS);
      onCleanup(() => clearTimeout(timer));
    },
  );
  get<Stored>(KEY).then(
    (stored) => stored?.version === 1 && files.value.length === 0 && use(stored.files),
    // Where the browser allows no storage, nothing was remembered.
    () => undefined,
  );

  return {
    names: computed(() => files.value.map(({ name }) => name)),
    failure,
    refusal,
    isBusy: computed(() => !!staleFile()),
    findings: computed(() =>
      openFiles().flatMap(
        (file) => results.value.get(file)?.findings.filter(({ row }) => file.tree.isAttached(row!)) ?? [],
      ),
    ),
    choose,
    forget: () => void ([draft.value, refusal.value] = [[], '']),
    draftNames: computed(() => draft.value?.map(({ name }) => name)),
    isTrying,
    apply,
  };
});
