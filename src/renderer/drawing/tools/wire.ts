// Choosing the two ends of the wire in the wire form.
import { useWireForm } from '../../features/wires/wire-form';
import { endTool, hover } from './shared/aim';
import type { Tool } from './tool';

export const wireTool: Tool = {
  point: hover,
  preview(scene) {
    const ends = new Set<unknown>(
      useWireForm()
        .ends()
        .map(({ part }) => part),
    );
    return {
      hint: 'Click the connectors, ring terminals or splices that the wire joins. Esc ends the tool.',
      showsSelection: true,
      litSymbols: scene.symbols.filter(({ element }) => ends.has(element)),
    };
  },
  confirm(pointer) {
    const part = pointer?.element?.as('OccurrenceOrUsage');
    if (part) useWireForm().pickEnd(part);
    return !!part;
  },
  whyNot: () => 'A wire cannot end there. Click a connector, a ring terminal or a splice.',
  submit: () => void useWireForm().submit(),
  cancel: endTool,
};
