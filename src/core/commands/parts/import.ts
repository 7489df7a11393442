// Copies a part's master data from another VEC file, which may be of another version, so that roles can refer to it.
import { changedDraft, draft, itemsOf, type AnyDraftValue, type Draft } from '../../document/draft';
import { newId } from '../../document/fragments';
import type { Transaction } from '../../document/transaction';
import { specificationsDescribing } from '../../harness/parts/catalogue';
import { groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Field, VecClass } from '../../model/schema';
import { ofClass, type Vec, type VecFile } from '../../model/vec';
import { partKey } from '../../package/package-index';
import { listed } from '../../wording';
import { documentOf } from '../containers';
import { copiesIn, isStub, unitKey } from './copies';

type Element = Vec<unknown>;

/** The specification, part or unit that an element is in. Nothing else is master data. */
const topLevelOf = (element: Element): Element | undefined =>
  element.closest('Specification') ?? element.closest('PartVersion') ?? element.closest('Unit');

/** Fields that are shortened or moved on purpose, and so are not reported as left out. */
const UNREPORTED_FIELDS = ['DescribedPart', 'SubWireElement'];

class PartImport {
  /** For each element of the source that is or will be in `file`, its id there. */
  private readonly ids = new Map<Element, string>();
  private readonly topLevels = new Set<Element>();
  readonly leftOut = new Set<string>();

  /** `stubs` has, for a specification of the source, the empty one in `file` that it is to fill. */
  constructor(
    private readonly file: VecFile,
    private readonly stubs: ReadonlyMap<Element, Element>,
  ) {}

  /** Adds the element, and all that it refers to, to the import. What the file has already is reused. */
  gather(topLevel: Element): void {
    if (this.topLevels.has(topLevel) || this.ids.has(topLevel)) return;
    const { file } = this;
    const version = topLevel.as('PartVersion');
    const existing = version
      ? file.all('PartVersion').find((each) => partKey(each) === partKey(version))
      : topLevel.is('Unit') && file.all('Unit').find((each) => unitKey(each) === unitKey(topLevel));
    if (existing) return void this.ids.set(topLevel, existing.id);
    const copies = topLevel.is('Specification') ? copiesIn(file, topLevel) : undefined;
    for (const [element, copy] of copies ?? []) if (!this.ids.has(element)) this.ids.set(element, copy.id);
    if (copies) return;
    this.topLevels.add(topLevel);
    for (const element of topLevel.subtree()) this.ids.set(element, newId(file, element.vecClass!.name));
    const stub = this.stubs.get(topLevel);
    if (stub) this.ids.set(topLevel, stub.id);
    for (const element of topLevel.subtree()) {
      for (const { name, kind } of element.vecClass!.fields.values()) {
        // A specification may describe a whole family of parts; only those that are asked for come along.
        if (kind !== 'reference' || name === 'DescribedPart') continue;
        for (const target of present(element.refIds(name).map((id) => element.file.byId(id)))) {
          const outer = topLevelOf(target);
          if (outer) this.gather(outer);
        }
      }
    }
  }

  private valuesOf(element: Element, { name, kind }: Field, target: Field): AnyDraftValue {
    const { file } = element;
    if (kind === 'reference')
      return present(present(element.refIds(name).map((id) => file.byId(id))).map((each) => this.ids.get(each)));
    if (kind === 'owned') return present(element.rowsOf(name).map((row) => this.draftOf(file.at(row), target.type)));
    return element
      .rowsOf(name)
      .map((row) => file.tree.text(row))
      .filter((text) => this.file.schema.allows(target.type, text));
  }

  /** Returns undefined for an element that the file's VEC version cannot hold. */
  private draftOf(element: Element, base: string): Draft<unknown> | undefined {
    const { schema } = this.file;
    const className = [...element.vecClass!.lineage].find((each) => schema.defines(each));
    const vecClass = className === undefined ? undefined : schema.classNamed(className);
    const values: Record<string, AnyDraftValue> = {};
    const isWritable = !!vecClass?.lineage.has(base) && !vecClass.isAbstract;
    for (const field of isWritable ? element.vecClass!.fields.values() : []) {
      const target = vecClass!.fields.get(field.name);
      const stated = field.kind === 'reference' ? element.refIds(field.name).length : element.rowsOf(field.name).length;
      const items = target?.kind === field.kind ? itemsOf(this.valuesOf(element, field, target)) : [];
      values[field.name] = target?.repeats || target?.type === 'IDREFS' ? items : items.slice(0, 1);
      if (itemsOf(values[field.name]).length < stated && !UNREPORTED_FIELDS.includes(field.name))
        this.leftOut.add(field.name);
    }
    if (isWritable && element.is('WireSpecification')) this.fitCable(element, vecClass!, values);
    if (element.is('PartVersion') && itemsOf(values.PrimaryPartType).length === 0) values.PrimaryPartType = 'Other';
    const isComplete =
      isWritable &&
      [...vecClass!.fields.values()].every(({ name, required }) => !required || itemsOf(values[name]).length > 0);
    if (isComplete) return { className: className!, values, id: this.ids.get(element) };
    this.leftOut.add(element.vecClass!.name);
    for (const each of element.subtree()) this.ids.delete(each);
    return undefined;
  }

  /** VEC 1.1 lists a cable's elements flat. Some files leave out its outermost specification, which its root element names. */
  private fitCable(cable: Vec<V.WireSpecification>, target: VecClass, values: Record<string, AnyDraftValue>): void {
    if (target.fields.get('WireElement')?.repeats)
      values.WireElement = present(
        ofClass(cable.subtree(), 'WireElement').map((each) => this.draftOf(each, 'WireElement')),
      );
    const outermost =
      cable.ref('WireElementSpecification') ?? cable.child('WireElement')?.ref('WireElementSpecification');
    if (target.fields.has('WireElementSpecification'))
      values.WireElementSpecification = outermost && this.ids.get(outermost);
  }

  /** Leaving out one element can leave a reference without a target, so this repeats until nothing more is left out. */
  drafts(): { topLevel: Element; made: Draft<unknown> }[] {
    const known = this.ids.size;
    const drafts = [...this.topLevels].flatMap((topLevel) => {
      const base = topLevel.is('Specification') ? 'Specification' : topLevel.is('Unit') ? 'Unit' : 'PartVersion';
      const made = this.ids.has(topLevel) ? this.draftOf(topLevel, base) : undefined;
      return made ? { topLevel, made } : [];
    });
    const written = new Set<string | undefined>();
    const noteWritten = (each: Draft<unknown>): void => {
      written.add(each.id);
      for (const item of Object.values(each.values).flatMap(itemsOf))
        if (typeof item === 'object') noteWritten(item as Draft<unknown>);
    };
    for (const { made } of drafts) noteWritten(made);
    for (const [element, id] of this.ids)
      if (this.topLevels.has(topLevelOf(element)!) && !written.has(id)) this.ids.delete(element);
    return this.ids.size === known ? drafts : this.drafts();
  }

  idOf(element: Element): string | undefined {
    return this.ids.get(element);
  }
}

/** Adds what `file` lacks of the part, and returns its PartVersion there. */
export function importPart(tx: Transaction, file: VecFile, source: Vec<V.PartVersion>): Vec<V.PartVersion> | undefined {
  const known = file.all('PartVersion').find((each) => partKey(each) === partKey(source));
  const stated = known ? specificationsDescribing(known) : [];
  const ownLike = (other: Element) => stated.filter((own) => own.vecClass?.name === other.vecClass?.name);
  const lacking = specificationsDescribing(source).filter((each) => {
    const own = ownLike(each);
    return own.length === 0 || (!isStub(each) && own.every((stub) => isStub(stub) && !stub.refIds('DescribedPart')[1]));
  });
  const stubs = new Map(
    [...groupBy(lacking, (each) => ownLike(each)[0])].flatMap(([stub, [first]]) =>
      stub ? [[first as Element, stub] as const] : [],
    ),
  );
  const partImport = new PartImport(file, stubs);
  for (const each of [source, ...lacking]) partImport.gather(each);
  const all = partImport.drafts();
  // If none of the part's specifications can be written, what they refer to is of no use either.
  const isUseful = lacking.some((each) => all.some(({ topLevel }) => topLevel === each));
  const drafts = all.filter(({ topLevel }) => isUseful || topLevel === source);

  for (const { topLevel, made } of drafts.filter((each) => !each.topLevel.is('Specification'))) {
    tx.add(file.root, topLevel.is('Unit') ? 'Unit' : 'PartVersion', made as Draft<V.Unit & V.PartVersion>);
  }
  const version = file.byId<V.PartVersion>(partImport.idOf(source) ?? '');
  for (const { topLevel, made } of drafts) {
    const stub = stubs.get(topLevel);
    if (stub) tx.replace(stub, changedDraft(made as Draft<V.Specification>, { Identification: stub.name }));
  }
  // The specification of a family of parts may have come with another of them.
  for (const copy of present(lacking.map((each) => file.byId(partImport.idOf(each) ?? '')))) {
    if (!version || copy.refIds('DescribedPart').includes(version.id)) continue;
    tx.include(copy, 'DescribedPart', version);
    tx.include(documentOf(copy), 'ReferencedPart', version);
  }
  const specifications = drafts.filter(({ topLevel }) => topLevel.is('Specification') && !stubs.has(topLevel));
  for (const [document, own] of groupBy(specifications, ({ topLevel }) => topLevel.closest('DocumentVersion'))) {
    const isMaster = document?.text('DocumentType') === 'PartMaster';
    const identity = {
      CompanyName: (isMaster ? document.text('CompanyName') : source.text('CompanyName')) ?? 'Unknown',
      DocumentNumber: (isMaster ? document.text('DocumentNumber') : source.text('PartNumber')) ?? 'Unknown',
      DocumentVersion: (isMaster ? document.text('DocumentVersion') : undefined) ?? '1',
    };
    const Specification = own.map(({ made }) => made as Draft<V.Specification>);
    const existing = file
      .all('DocumentVersion')
      .find((each) =>
        Object.entries(identity).every(([field, value]) => each.texts(field as 'CompanyName')[0] === value),
      );
    const targetDocument =
      existing ??
      tx.add(file.root, 'DocumentVersion', draft('DocumentVersion', { ...identity, DocumentType: 'PartMaster' }));
    if (version) tx.include(targetDocument, 'ReferencedPart', version);
    tx.addAll(targetDocument, 'Specification', Specification);
  }
  if (partImport.leftOut.size > 0)
    tx.notify(
      `Of part "${source.text('PartNumber')}", this file could not take: ${listed(unique(partImport.leftOut), 20)}.`,
    );
  return version;
}
