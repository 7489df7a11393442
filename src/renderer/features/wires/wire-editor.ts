// The wire that is being designed. Nothing is written until it is applied.
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef } from 'vue';
import { previewCommand, type Command } from '../../../core/commands';
import {
  designOf,
  designsIn,
  holdsOthers,
  withAllValues,
  type WireDesign,
} from '../../../core/commands/wires/builds/design';
import { templateFor, TEMPLATES, type Template } from '../../../core/commands/wires/builds/templates';
import { messageOf, refuse } from '../../../core/errors';
import { partsNumbered } from '../../../core/harness/parts/catalogue';
import { buildOf, type BuildNode, type ElementKind } from '../../../core/harness/wires/wire-build';
import type { WireSpecification } from '../../../core/harness/wires/wire-tree';
import { asSentence } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { ELEMENT_NAMES } from './element-words';

export const useWireEditor = defineStore('wireEditor', () => {
  const document = useDocument();
  /** The specification that is being edited. If there is none, a new part is created. */
  const wire = shallowRef<WireSpecification>();
  const root = ref<WireDesign>();
  const chosen = ref<WireDesign>();
  const part = reactive({ number: '', description: '' });
  const all = computed(() => (root.value ? designsIn(root.value) : []));
  const parent = computed(() => all.value.find(({ elements }) => elements?.includes(chosen.value!)));

  function load(design: WireDesign): void {
    root.value = withAllValues(design);
    chosen.value = root.value;
  }

  function command(partNumber = part.number.trim()): Command {
    const element = withAllValues(root.value!);
    const faulty = designsIn(element).find((each) => Object.values(each).some(Number.isNaN));
    if (faulty) refuse(`a value of "${faulty.name}" is not a number above 0`);
    if (designsIn(element).some((each) => !each.name.trim())) refuse('an element has no name');
    if (wire.value) return { op: 'defineWire', wire: wire.value.id, element, member: document.memberOf(wire.value) };
    if (!partNumber) refuse('give the wire a part number');
    if (partsNumbered(document.workspace!, partNumber).length > 0) refuse(`part number "${partNumber}" is taken`);
    return { op: 'defineWire', partNumber, description: part.description.trim() || undefined, element };
  }

  const writtenWire = (): WireSpecification =>
    wire.value ?? document.workspace!.mainFile!.all('WireSpecification').at(-1)!;

  /** The wire as it would be read once it is written. */
  const preview = computed((): { build?: BuildNode; notices: string[]; problem?: string } => {
    try {
      return previewCommand(document.workspace!, command('(preview)'), (notices) => ({
        build: buildOf(writtenWire()),
        notices,
      }));
    } catch (error) {
      return { notices: [], problem: asSentence(messageOf(error)) };
    }
  });

  function freeName(wanted: string, taken = all.value.map(({ name }) => name)): string {
    const stem = wanted.replace(/\d+$/, '');
    for (let n = 1, name = wanted; ; name = `${/(^|\s)$/.test(stem) ? stem : `${stem} `}${++n}`)
      if (!taken.includes(name)) return name;
  }

  function newElement(kind: ElementKind, elements: WireDesign[] = []): WireDesign {
    const defaults = { core: { areaMm2: 0.5 }, filler: { diameterMm: 1 }, ribbon: { gridMm: 2.54 } }[kind as string];
    return withAllValues({ name: freeName(kind === 'core' ? '1' : ELEMENT_NAMES[kind]), kind, ...defaults, elements });
  }

  /** Replaces the chosen element with `designs`, and chooses the design at `index`. */
  function replace(designs: WireDesign[], index = 0): void {
    const [above, at] = [parent.value, parent.value?.elements!.indexOf(chosen.value!) ?? 0];
    if (above) above.elements!.splice(at, 1, ...designs);
    else root.value = designs[0];
    chosen.value = above ? (designs.length > 0 ? above.elements![at + index] : above) : root.value;
  }

  return {
    wire,
    root,
    chosen,
    parent,
    part,
    preview,
    open(existing?: WireSpecification): void {
      wire.value = existing;
      Object.assign(part, { number: '', description: '' });
      load(existing ? designOf(buildOf(existing)) : TEMPLATES.singleCore.design);
    },
    close: () => void (root.value = undefined),
    loadTemplate: (template: Template) => load(templateFor(template, wire.value && buildOf(wire.value))),
    /** Adds an element inside the chosen element, or beside it if that cannot hold others. */
    add(kind: 'core' | 'filler'): void {
      const [here, made] = [chosen.value!, newElement(kind)];
      if (holdsOthers(here.kind)) chosen.value = here.elements![here.elements!.push(made) - 1];
      else if (parent.value) replace([here, made], 1);
      else replace([newElement('group', [here, made])]);
    },
    wrap: (kind: ElementKind) => replace([newElement(kind, [chosen.value!])]),
    duplicate(): void {
      const taken = all.value.map(({ name }) => name);
      const copy = withAllValues(chosen.value!);
      for (const each of designsIn(copy)) taken.push((each.name = freeName(each.name, taken)));
      replace([chosen.value!, copy], 1);
    },
    /** Removes the chosen element. The elements inside it take its place. */
    remove: () => replace(chosen.value!.elements!),
    canRemove: computed(() => !!parent.value || chosen.value?.elements?.length === 1),
    move(by: -1 | 1): void {
      const siblings = parent.value!.elements!;
      const at = siblings.indexOf(chosen.value!);
      if (siblings[at + by]) siblings.splice(at + by, 0, ...siblings.splice(at, 1));
    },
    /**
     * Splits an element that is several layers at once into one element for each. The shield keeps the name, because
     * contacts refer to it.
     */
    split(): void {
      const old = chosen.value!;
      const kinds = [old.kind, ...old.also!];
      const namedKind = kinds.includes('shield') ? 'shield' : old.kind;
      const layers = kinds.reduceRight((elements, kind, i) => {
        const name = kind === namedKind ? old.name : freeName(ELEMENT_NAMES[kind]);
        return [withAllValues({ ...old, name, kind, also: [], elements, diameterMm: i === 0 ? old.diameterMm : null })];
      }, old.elements!);
      replace(layers);
    },
    /** Returns the reason if the edit is refused. */
    apply(): string | undefined {
      try {
        document.apply(command());
      } catch (error) {
        return asSentence(messageOf(error));
      }
      if (!wire.value) useSelection().select(writtenWire().ref('DescribedPart'));
      root.value = undefined;
      return undefined;
    },
  };
});
